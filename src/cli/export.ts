export async function exportDemo(file: string, out: string, step?: number): Promise<number> {
  throw new Error(`${file} ${out} ${step}`);
}
