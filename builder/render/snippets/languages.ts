import { writeCurl } from "./curl.ts";
import { writeJavaScript } from "./javascript.ts";
import { writePhp } from "./php.ts";
import { writePython } from "./python.ts";

/** The languages of the generated samples. `names` are what `x-codeSamples` may call each. */
export const LANGUAGES = [
  { label: "curl", language: "bash", names: /^(?:curl|shell|sh|bash)$/i, write: writeCurl },
  { label: "JavaScript", language: "js", names: /^(?:javascript|js|node(?:\.?js)?)$/i, write: writeJavaScript },
  { label: "Python", language: "python", names: /^(?:python|py)$/i, write: writePython },
  { label: "PHP", language: "php", names: /^php$/i, write: writePhp },
];
