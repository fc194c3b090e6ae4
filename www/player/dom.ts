// Building nodes without markup, so that no Content-Security-Policy objects.

const SVG = 'http://www.w3.org/2000/svg';

export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** `outline` is an SVG path on a 16 × 16 grid. */
export function createIcon(outline: string): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  const path = document.createElementNS(SVG, 'path');
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', outline);
  svg.append(path);
  return svg;
}

/** Shows `text`, or hides the element when there is none. */
export function setMessage(element: HTMLElement, text = ''): void {
  element.textContent = text;
  element.hidden = !text;
}

/** An off-screen canvas whose pixels are read back often, which a browser then keeps out of the GPU. */
export function readableCanvas(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true })!;
}
