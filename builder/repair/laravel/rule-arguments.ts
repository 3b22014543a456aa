/** Laravel's validation rules, by how many arguments they take. */

const RULES: [least: number, most: number, names: string][] = [
  [0, 0, "accepted active_url ascii bail declined exclude file filled hex_color ip ipv4 ipv6 json list lowercase"],
  [0, 0, "mac_address missing nullable present prohibited required sometimes string ulid uppercase date int bool"],
  [0, 1, "alpha alpha_dash alpha_num boolean confirmed current_password image integer numeric password uuid"],
  [0, Infinity, "array distinct email enum timezone url exists unique"],
  [1, 1, "after after_or_equal before before_or_equal date_equals digits encoding gt gte lt lte in_array max min"],
  [1, 1, "max_digits min_digits multiple_of not_regex regex same size exclude_with"],
  [1, 2, "decimal"],
  [2, 2, "between digits_between"],
  [1, Infinity, "contains doesnt_contain date_format different dimensions doesnt_end_with doesnt_start_with ends_with"],
  [1, Infinity, "starts_with extensions in not_in in_array_keys mimes mimetypes prohibits required_array_keys can"],
  [1, Infinity, "required_with required_with_all required_without required_without_all present_with present_with_all"],
  [1, Infinity, "missing_with missing_with_all exclude_without required_if_accepted required_if_declined"],
  [1, Infinity, "prohibited_if_accepted prohibited_if_declined"],
  [
    2,
    Infinity,
    "accepted_if declined_if exclude_if exclude_unless missing_if missing_unless present_if present_unless",
  ],
  [2, Infinity, "prohibited_if prohibited_unless required_if required_unless"],
];

/** The least and the most arguments of each rule. */
export const ARGUMENT_COUNTS = new Map(
  RULES.flatMap(([least, most, names]) => names.split(" ").map((name) => [name, [least, most] as const] as const)),
);
