import type { Rule } from "./rule.ts";
import { arrayItems } from "./rules/array-items.ts";
import { colonParameters } from "./rules/colon-parameters.ts";
import { containers } from "./rules/containers.ts";
import { danglingRefs } from "./rules/dangling-refs.ts";
import { deepDescriptions } from "./rules/deep-descriptions.ts";
import { deepRefs } from "./rules/deep-refs.ts";
import { driverLimits } from "./rules/driver-limits.ts";
import { emptyArrays } from "./rules/empty-arrays.ts";
import { enumValues } from "./rules/enum-values.ts";
import { exampleRefs } from "./rules/example-refs.ts";
import { fileBodies } from "./rules/file-bodies.ts";
import { jsonExamples } from "./rules/json-examples.ts";
import { keySpelling } from "./rules/key-spelling.ts";
import { laravelRules } from "./rules/laravel-rules.ts";
import { mergeInput } from "./rules/merge-input.ts";
import { misplaced } from "./rules/misplaced.ts";
import { missingKeys } from "./rules/missing-keys.ts";
import { missingSchemas } from "./rules/missing-schemas.ts";
import { nulls } from "./rules/nulls.ts";
import { operationIds } from "./rules/operation-ids.ts";
import { parameterPlaces } from "./rules/parameter-places.ts";
import { pathParameters } from "./rules/path-parameters.ts";
import { pathTemplates } from "./rules/path-templates.ts";
import { patterns } from "./rules/patterns.ts";
import { phpBrackets } from "./rules/php-brackets.ts";
import { refSiblings } from "./rules/ref-siblings.ts";
import { refSpelling } from "./rules/ref-spelling.ts";
import { repeatedParameters } from "./rules/repeated-parameters.ts";
import { requiredFlags } from "./rules/required-flags.ts";
import { requiredNames } from "./rules/required-names.ts";
import { responseCodes } from "./rules/response-codes.ts";
import { ruleNames } from "./rules/rule-names.ts";
import { scannerLeftovers } from "./rules/scanner-leftovers.ts";
import { schemaDialect } from "./rules/schema-dialect.ts";
import { schemaNames } from "./rules/schema-names.ts";
import { secrets } from "./rules/secrets.ts";
import { securityLists } from "./rules/security-lists.ts";
import { securitySchemes } from "./rules/security-schemes.ts";
import { servers } from "./rules/servers.ts";
import { strayKeys } from "./rules/stray-keys.ts";
import { swagger2 } from "./rules/swagger-2.ts";
import { tableNames } from "./rules/table-names.ts";
import { typeNames } from "./rules/type-names.ts";
import { undefinedSchemes } from "./rules/undefined-schemes.ts";
import { valueTypes } from "./rules/value-types.ts";

/** Every rule, in the order that they see each object. */
export const RULES: Rule[] = [
  keySpelling,
  nulls,
  misplaced,
  emptyArrays,
  arrayItems,
  containers,
  valueTypes,
  requiredFlags,
  securityLists,
  refSpelling,
  danglingRefs,
  deepRefs,
  missingKeys,
  parameterPlaces,
  swagger2,
  schemaNames,
  pathTemplates,
  operationIds,
  repeatedParameters,
  pathParameters,
  missingSchemas,
  responseCodes,
  securitySchemes,
  typeNames,
  refSiblings,
  enumValues,
  scannerLeftovers,
  mergeInput,
  ruleNames,
  laravelRules,
  requiredNames,
  patterns,
  schemaDialect,
  strayKeys,
  exampleRefs,
  jsonExamples,
  colonParameters,
  fileBodies,
  phpBrackets,
  tableNames,
  servers,
  undefinedSchemes,
  secrets,
  deepDescriptions,
  driverLimits,
];
