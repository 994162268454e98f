/**
 * Marks each table or formula that cannot be broken to fit an A4 page with the scale at which it does; print.css
 * applies it. Sizes are in rems, so they can be taken on screen. The command sends this function's text to the
 * browser, so it must use nothing from outside itself.
 */
export function fitForPrint(document: Document): void {
  const [pageRoom, lineRoom] = [51, 30.5];
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  const parts = [...document.querySelectorAll<HTMLElement>(".notebook :is(table, math)")];
  for (const part of parts) {
    part.style.removeProperty("--fit");
    if (part.matches("table, [display]")) part.style.width = "min-content";
  }
  const widths = parts.map((part) => part.getBoundingClientRect().width / rem);
  parts.forEach((part, index) => {
    const room = part.closest(".body") ? lineRoom : part.closest("li, blockquote, .instance") ? pageRoom - 6 : pageRoom;
    part.style.removeProperty("width");
    if (widths[index] > room) part.style.setProperty("--fit", String(room / widths[index]));
  });
}
