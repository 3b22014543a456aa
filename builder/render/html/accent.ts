type Rgb = number[];

const parse = (hex: string): Rgb =>
  (hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex)
    .slice(1)
    .match(/../g)
    ?.map((pair) => Number.parseInt(pair, 16)) ?? [];
const print = (rgb: Rgb) => `#${rgb.map((value) => Math.round(value).toString(16).padStart(2, "0")).join("")}`;

function luminance(rgb: Rgb): number {
  const [red = 0, green = 0, blue = 0] = rgb.map((value) =>
    value <= 10 ? value / 3294 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's contrast ratio between two hex colours. */
export function contrast(a: string, b: string): number {
  const levels = [a, b].map((hex) => luminance(parse(hex)) + 0.05);
  return Math.max(...levels) / Math.min(...levels);
}

/** The colour, changed a step at a time until it can be read on a background. */
function readableOn(background: string, hex: string, ratio: number, step: (rgb: Rgb) => Rgb): string {
  let rgb = parse(hex);
  while (contrast(print(rgb), background) < ratio) rgb = step(rgb);
  return print(rgb);
}

const darken = (rgb: Rgb) => rgb.map((value) => value * 0.98);
/** Brightens by scaling, which keeps a colour vivid where white would wash it out. The + 1 lets black, 0, change too. */
const brighten = (rgb: Rgb) => rgb.map((value) => Math.min(255, value * 1.02 + 1));

/** The accent for each theme. The backgrounds are the tinted ones that a current link sits on. */
export const accents = (hex: string): { light: string; dark: string } => ({
  light: readableOn("#ececf0", hex, 4.6, darken),
  dark: readableOn("#262a33", hex, 6, brighten),
});
