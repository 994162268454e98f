import type { Cell } from "../compile/program.ts";
import { Failure } from "../compile/value.ts";
import type { Work } from "../engine/work.ts";
import type { Slot } from "../render/markup.ts";
import { isPending } from "../render/summary.ts";
import type { View } from "../render/view.ts";
import { inBackground } from "./background.ts";
import { findTag, patch, repaint, type Mounted, type Watcher } from "../render/dom.ts";

/** How long, in ms, a result that a change has moved stays marked. */
const MARKED = 600;
/** With no slider moving, up to this many lines are all drawn at once. */
const MOST_AT_ONCE = 300;

/**
 * Keeps the slots of a notebook up to date. While a slider moves, only those in view are drawn. The rest get their
 * result at once, are hidden so that they cost no layout and show nothing stale, and are drawn when it rests.
 */
export class Slots implements Watcher {
  private readonly view: View;
  private readonly byCell = new Map<Cell, Set<Mounted>>();
  private readonly byElement = new Map<Element, Mounted>();
  private readonly visible = new WeakSet<Element>();
  private readonly stale = new Set<Mounted>();
  private readonly marked = new Set<Element>();
  private readonly observer = new IntersectionObserver((entries) => this.see(entries), { rootMargin: "60px" });
  private catchingUp = false;
  private unmark?: ReturnType<typeof setTimeout>;

  constructor(view: View) {
    this.view = view;
  }

  add(mounted: Mounted): void {
    this.follow(mounted);
    this.byElement.set(mounted.node as Element, mounted);
    this.observer.observe(mounted.node as Element);
  }

  remove(mounted: Mounted): void {
    this.unfollow(mounted);
    this.refresh(mounted);
    this.byElement.delete(mounted.node as Element);
    this.observer.unobserve(mounted.node as Element);
  }

  /** After an edit, a formula that is out of view waits, as it does while a slider moves. */
  defer(mounted: Mounted, slot: Slot): boolean {
    const [old, cell, element] = [mounted.slot!.cells[0], slot.cells[0], mounted.node as Element];
    const edited = old !== cell && old?.id === cell?.id && !(this.view.frame[cell.index] instanceof Failure);
    if (!edited || this.visible.has(element) || !element.matches(".line.formula, .line.check")) return false;
    this.unfollow(mounted);
    mounted.slot = slot;
    this.follow(mounted);
    this.postpone(mounted);
    return true;
  }

  update(cells: Iterable<Cell>, sliding: boolean): void {
    const due = new Set<Mounted>();
    for (const cell of cells) for (const mounted of this.byCell.get(cell) ?? []) due.add(mounted);
    const lazy = sliding || due.size > MOST_AT_ONCE;
    for (const mounted of due) {
      const element = mounted.node as Element;
      if (mounted.slot!.cells.some((cell) => isPending(cell, this.view))) element.setAttribute("aria-busy", "true");
      else if (lazy && !this.visible.has(element)) this.postpone(mounted);
      else this.draw(mounted, this.visible.has(element));
    }
    clearTimeout(this.unmark);
    this.unmark = setTimeout(() => this.clearMarks(), MARKED);
  }

  /** Draws all that was postponed. */
  flush(): void {
    for (const mounted of this.stale) this.draw(mounted);
  }

  dispose(): void {
    this.stale.clear();
    this.observer.disconnect();
  }

  private follow(mounted: Mounted): void {
    for (const cell of mounted.slot!.cells)
      this.byCell.set(cell, (this.byCell.get(cell) ?? new Set<Mounted>()).add(mounted));
  }

  private unfollow(mounted: Mounted): void {
    for (const cell of mounted.slot!.cells) {
      const slots = this.byCell.get(cell);
      if (slots?.delete(mounted) && slots.size === 0) this.byCell.delete(cell);
    }
  }

  private draw(mounted: Mounted, mark = false): void {
    const shown = (): string | null => (findTag(mounted, "output") ?? mounted).node.textContent;
    const before = mark ? shown() : null;
    if (mounted.slot!.cells.some((cell) => isPending(cell, this.view))) return void this.stale.delete(mounted);
    this.refresh(mounted);
    repaint(mounted, this);
    if (!mark || shown() === before || this.marked.has(mounted.node as Element)) return;
    this.marked.add(mounted.node as Element);
    (mounted.node as Element).setAttribute("data-moved", "");
  }

  private refresh(mounted: Mounted): void {
    this.stale.delete(mounted);
    for (const name of ["data-stale", "aria-busy"]) (mounted.node as Element).removeAttribute(name);
  }

  private postpone(mounted: Mounted): void {
    const result = mounted.slot!.result?.();
    const text = result === undefined ? undefined : findTag(mounted, "output")?.children[0];
    if (text) patch(text, result!);
    if (!this.stale.has(mounted)) (mounted.node as Element).setAttribute("data-stale", "");
    this.stale.add(mounted);
    if (this.catchingUp) return;
    this.catchingUp = true;
    inBackground(this.catchUp(), { onDone: () => (this.catchingUp = false) });
  }

  private *catchUp(): Work<void> {
    for (const mounted of this.stale) {
      this.draw(mounted);
      yield 0;
    }
  }

  private see(entries: readonly IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      const mounted = this.byElement.get(target);
      if (isIntersecting) this.visible.add(target);
      else this.visible.delete(target);
      if (isIntersecting && mounted && this.stale.has(mounted)) this.draw(mounted);
    }
  }

  private clearMarks(): void {
    for (const element of this.marked) element.removeAttribute("data-moved");
    this.marked.clear();
  }
}
