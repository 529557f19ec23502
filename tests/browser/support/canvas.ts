import type { Page } from "@playwright/test";

/** Call it before a page opens. Gives the function that reads the texts in the last picture over the scene. */
export async function overhearScene(page: Page): Promise<() => Promise<string[]>> {
  await page.addInitScript(() => {
    const pen = CanvasRenderingContext2D.prototype;
    const spy = (method: "fillText" | "clearRect", note: (texts: string[], first: unknown) => string[]) => {
      const original = Reflect.get(pen, method) as (...args: unknown[]) => void;
      pen[method] = function (this: CanvasRenderingContext2D, ...args: unknown[]) {
        const { canvas } = this as { canvas: { texts?: string[] } };
        canvas.texts = note(canvas.texts ?? [], args[0]);
        original.apply(this, args);
      };
    };
    spy("clearRect", () => []);
    spy("fillText", (texts, text) => [...texts, String(text)]);
  });
  return () => page.getByRole("application").evaluate((canvas) => (canvas as { texts?: string[] }).texts ?? []);
}
