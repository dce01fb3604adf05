// Builds elements. A string is always a text node: nothing on this page is parsed as HTML.

function build(create, selector, parts) {
  const [tag, ...classes] = selector.split(".");
  const element = create(tag);
  if (classes.length) element.classList.add(...classes);
  const attributes = parts[0]?.constructor === Object ? parts.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, parts);
}

/** h("a.chip", {href}, ...children). Children that are false, null or empty are left out. */
export const h = (selector, ...parts) => build((tag) => document.createElement(tag), selector, parts);

export const svg = (selector, ...parts) =>
  build((tag) => document.createElementNS("http://www.w3.org/2000/svg", tag), selector, parts);

export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity)) if (child || child === 0) element.append(child);
  return element;
}

export const section = (title, ...children) => h("section", h("h2", title), children);

export const heading = (eyebrow, title, ...rest) => h("header.heading", h("p.eyebrow", eyebrow), h("h1", title), rest);

export const labelled = (label, control) => h("label.labelled", h("span", label), control);

export const dateInput = (name, value) => h("input", { name, value, type: "date", max: "9999-12-31" });

/** An element whose content is drawn for its width, and again when that changes. */
export function responsive(selector, draw) {
  const element = h(selector);
  let drawn = 0;
  new ResizeObserver(() => {
    const width = element.clientWidth;
    if (width && width !== drawn) requestAnimationFrame(() => fill(element, draw(width)));
    drawn = width;
  }).observe(element);
  return element;
}
