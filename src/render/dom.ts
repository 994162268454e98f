import type { Attributes, Markup, Slot, Tag, Trusted } from "./markup.ts";

/** Markup that stands in the document. */
export interface Mounted {
  node: ChildNode;
  markup: string | Tag | Trusted;
  children: Mounted[];
  /** What the markup was drawn from, if it can be drawn again. */
  slot?: Slot;
}

/** Told of slots as they enter and leave the document, or get a new element. */
export interface Watcher {
  add(mounted: Mounted): void;
  remove(mounted: Mounted): void;
  /** True if it has put the new slot in the place of the old, and will draw it later. */
  defer?(mounted: Mounted, slot: Slot): boolean;
}

/** Where a node is to stand. Outside a browser it must be given, since there is no global document. */
type Parent = Pick<Element, "ownerDocument" | "namespaceURI">;

const HTML = "http://www.w3.org/1999/xhtml";
const NAMESPACES: Readonly<Record<string, string>> = {
  math: "http://www.w3.org/1998/Math/MathML",
  svg: "http://www.w3.org/2000/svg",
};

export function mount(given: Markup, watcher?: Watcher, outer: Parent = inHtml(document)): Mounted {
  const slot = isSlot(given) ? given : undefined;
  const markup = isSlot(given) ? given.render() : given;
  const mounted = { ...create(markup, watcher, outer), markup, slot };
  if (slot) watcher?.add(mounted);
  return mounted;
}

/** Adds markup after an element's children. */
export function mountIn(parent: Element, markup: Markup): Mounted {
  const mounted = mount(markup, undefined, parent);
  parent.append(mounted.node);
  return mounted;
}

export function inHtml(ownerDocument: Document): Parent {
  return { ownerDocument, namespaceURI: HTML };
}

/** Changes only what differs. Markup that is the same object as before is not looked into. */
export function patch(mounted: Mounted, given: Markup, watcher?: Watcher): void {
  if (given === (mounted.slot ?? mounted.markup)) return;
  if (mounted.slot && isSlot(given) && watcher?.defer?.(mounted, given)) return;
  if (mounted.slot) watcher?.remove(mounted);
  mounted.slot = isSlot(given) ? given : undefined;
  update(mounted, isSlot(given) ? given.render() : given, watcher);
  if (mounted.slot) watcher?.add(mounted);
}

/** Draws a slot again. */
export function repaint(mounted: Mounted, watcher: Watcher): void {
  const markup = mounted.slot!.render();
  const replaced = markup.tag !== (mounted.markup as Tag).tag;
  if (replaced) watcher.remove(mounted);
  update(mounted, markup, watcher);
  if (replaced) watcher.add(mounted);
}

export function findTag(mounted: Mounted, tag: string): Mounted | undefined {
  if ((mounted.markup as Tag).tag === tag) return mounted;
  for (const child of mounted.children) {
    const found = (child.markup as Tag).tag === "math" ? undefined : findTag(child, tag);
    if (found) return found;
  }
  return undefined;
}

function update(mounted: Mounted, markup: Mounted["markup"], watcher: Watcher | undefined): void {
  const { node, markup: old, children } = mounted;
  mounted.markup = markup;
  if (typeof markup === "string" && typeof old === "string") {
    if (markup !== old) node.nodeValue = markup;
  } else if (isTag(markup) && isTag(old) && markup.tag === old.tag) {
    const element = node as Element;
    for (const name in old.attributes) if (!(name in markup.attributes)) element.removeAttribute(name);
    setAttributes(element, markup.attributes, old.attributes);
    const wanted = markup.children;
    const added = wanted.length - children.length;
    const at = added ? firstUnlike(children, wanted) : 0;
    for (const gone of added < 0 ? children.splice(at, -added) : []) {
      forget(gone, watcher);
      gone.node.remove();
    }
    wanted.forEach((child, index) => {
      if (index < at || index >= at + added) return patch(children[index], child, watcher);
      children.splice(index, 0, mount(child, watcher, element));
      element.insertBefore(children[index].node, children[index + 1]?.node ?? null);
    });
  } else if (typeof markup === "string" || isTag(markup) || markup.html !== (old as Trusted).html) {
    for (const child of children) forget(child, watcher);
    Object.assign(mounted, create(markup, watcher, node.parentElement ?? inHtml(node.ownerDocument!)));
    node.replaceWith(mounted.node);
  }
}

/** A guess at where children were added or removed, so that those after them keep their elements. */
function firstUnlike(children: readonly Mounted[], wanted: readonly Markup[]): number {
  const shorter = Math.min(children.length, wanted.length);
  let at = 0;
  while (at < shorter && startAlike(children[at].slot ?? children[at].markup, wanted[at])) at++;
  return at;
}

function startAlike(a: Markup | undefined, b: Markup | undefined): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  if (isSlot(a) || isSlot(b)) return isSlot(a) && isSlot(b) && a.cells[0]?.name === b.cells[0]?.name;
  return isTag(a) && isTag(b) ? a.tag === b.tag && startAlike(a.children[0], b.children[0]) : isTag(a) === isTag(b);
}

function create(
  markup: Mounted["markup"],
  watcher: Watcher | undefined,
  { ownerDocument: document, namespaceURI }: Parent,
): Pick<Mounted, "node" | "children"> {
  if (typeof markup === "string") return { node: document.createTextNode(markup), children: [] };
  if (!isTag(markup)) {
    const template = document.createElement("template");
    template.innerHTML = markup.html;
    return { node: template.content.firstChild ?? document.createTextNode(""), children: [] };
  }
  const node = document.createElementNS(NAMESPACES[markup.tag] ?? namespaceURI, markup.tag);
  setAttributes(node, markup.attributes, {});
  const children = markup.children.map((child) => mount(child, watcher, node));
  for (const child of children) node.append(child.node);
  return { node, children };
}

function setAttributes(element: Element, attributes: Attributes, old: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === old[name]) continue;
    if (value === undefined || value === false) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? "" : String(value));
  }
}

function forget(mounted: Mounted, watcher: Watcher | undefined): void {
  if (mounted.slot) watcher?.remove(mounted);
  for (const child of mounted.children) forget(child, watcher);
}

function isSlot(markup: Markup): markup is Slot {
  return typeof markup === "object" && "render" in markup;
}

function isTag(markup: Mounted["markup"]): markup is Tag {
  return typeof markup === "object" && "tag" in markup;
}
