import { SLIDE } from "./slides.ts";

/** 1920 by 1080. */
const PNG_SCALE = 1.5;

export async function rasterise(svg: string, scale: number): Promise<OffscreenCanvasRenderingContext2D> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(SLIDE.width * scale, SLIDE.height * scale);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return context;
}

export async function pngOf(svg: string): Promise<Blob> {
  return (await rasterise(svg, PNG_SCALE)).canvas.convertToBlob({ type: "image/png" });
}
