import { type ReactNode, Suspense } from "react";
import { Guard } from "./Guard.tsx";
import { useIsUnderWay } from "./hooks.ts";

/** Holds back lazy children until the first picture is up, so that their scripts do not delay it. */
export function Later({ children, meanwhile }: { children: ReactNode; meanwhile?: ReactNode }) {
  const isDue = useIsUnderWay();
  return (
    <Guard>
      <Suspense fallback={meanwhile}>{isDue ? children : meanwhile}</Suspense>
    </Guard>
  );
}
