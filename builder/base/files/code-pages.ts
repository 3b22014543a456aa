/** The encodings that came before UTF-8, and how to read them. */
import type * as Iconv from "iconv-lite";
import { requireLibrary } from "../libraries.ts";

/** The code pages that a file is tried in. Each name, which messages show, has the detector's names for it and its near twins. */
export const CODE_PAGES: Record<string, string[]> = {
  "Windows-1252": ["Windows-1252", "ISO-8859-1"],
  "Windows-1251": ["Windows-1251", "KZ1048", "ptcp154"],
  "KOI8-R": ["KOI8-R"],
  "KOI8-U": ["koi8-u"],
  CP866: ["IBM866"],
  "ISO-8859-5": ["ISO-8859-5"],
  GB18030: ["GB18030"],
  Big5: ["Big5"],
  "Shift-JIS": ["CP932", "SHIFT_JIS"],
  "EUC-JP": ["EUC-JP"],
  "EUC-KR": ["CP949", "EUC-KR"],
  "Windows-1250": ["Windows-1250"],
  "ISO-8859-2": ["ISO-8859-2"],
  "Windows-1253": ["Windows-1253"],
  "Windows-1254": ["Windows-1254"],
  "Windows-1255": ["Windows-1255"],
  "Windows-1256": ["Windows-1256"],
  "Windows-1257": ["Windows-1257"],
  "Windows-874": ["CP874"],
};

/** The code page of Western Europe and the Americas. */
export const WESTERN = "Windows-1252";

// Node 20's TextDecoder will not do: it reads Windows-1252 as Latin-1, and lacks the Korean that Windows adds to EUC-KR.
// The tables are loaded on first use, since most projects are all UTF-8.
const loadIconv = () => requireLibrary<typeof Iconv>("iconv-lite");

/** Bytes as text. A byte that the code page does not have becomes U+FFFD. */
export const readCodePage = (bytes: Buffer, name: string): string => loadIconv().decode(bytes, name);

/** The code page that a `charset` label stands for. As in a browser, `latin1` and `us-ascii` mean Windows-1252. */
export function findCodePage(label: string): string | undefined {
  let name = label;
  try {
    name = new TextDecoder(label).encoding;
  } catch {
    // It may still be a name that only Windows uses, such as cp932.
  }
  if (name === WESTERN.toLowerCase()) return WESTERN;
  return !/^(?:utf|ucs|hex|base64)/i.test(name) && loadIconv().encodingExists(name) ? name : undefined;
}
