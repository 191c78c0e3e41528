// What g++ knows of the names in `std`: which headers declare them, and which ones Memstep lacks.

const CONTAINERS = "vector deque list forward_list map set unordered_map unordered_set array string";

/**
 * Names, with the headers that declare them in libstdc++. A container's header brings the basic algorithms
 * along. The table has the names that programs also choose for their own globals.
 */
const DECLARED_IN: [names: string, headers: string][] = [
  ["swap move forward pair make_pair get", `${CONTAINERS} algorithm memory utility tuple cmath numeric`],
  [
    "min max fill fill_n copy copy_backward equal mismatch lower_bound iter_swap swap_ranges distance next prev advance begin end __gcd",
    `${CONTAINERS} algorithm memory cmath`,
  ],
  ["size empty data rbegin rend iterator less greater plus minus equal_to hash", CONTAINERS],
  ["find", "algorithm ios"],
  ["remove", "algorithm cstdio"],
  ["abs div", "cstdlib cmath stdlib.h"],
  [
    "accumulate iota gcd lcm transform_reduce partial_sum inner_product adjacent_difference reduce",
    "numeric",
  ],
  ["string getline to_string stoi stol stoll stoul stoull stof stod stold", "string"],
  ["cin cout cerr clog", "iostream"],
  ["endl flush ends ws left right internal fixed scientific hex dec oct ios istream ostream", "ios"],
  ["setw setfill setprecision setbase quoted", "iomanip"],
  ["map multimap", "map"],
  ["set multiset", "set"],
  ["queue priority_queue", "queue"],
  ["tuple make_tuple tie apply ignore", "tuple"],
  ["function bind ref cref invoke", "functional"],
  ["unique_ptr shared_ptr weak_ptr make_unique make_shared", "memory"],
  ["destroy destroy_at allocator", `${CONTAINERS} memory`],
  ["exchange", "utility"],
  ["complex polar real imag conj norm arg", "complex"],
  ["variant visit monostate", "variant"],
  ["exception terminate", "exception"],
  ["sqrt pow exp log log2 log10 sin cos tan floor ceil round trunc fabs fmod hypot isnan isinf", "cmath"],
  ...`vector deque list forward_list stack unordered_map unordered_set array bitset optional any chrono ratio`
    .split(" ")
    .map((name): [string, string] => [name, name]),
];

const HEADERS_OF = new Map(
  DECLARED_IN.flatMap(([names, headers]) =>
    names.split(" ").map((name) => [name, headers.split(" ")] as const),
  ),
);

/** Whether g++ would have declared a name of `std`, given the headers read. Most other names are algorithms. */
export function isIncluded(name: string, included: Set<string>): boolean {
  return (HEADERS_OF.get(name) ?? ["algorithm"]).some((header) => included.has(header));
}

const MISSING: [feature: string, names: RegExp][] = [
  [
    "threads",
    /^(j?thread|(recursive_|shared_|timed_)?mutex|(unique|scoped|shared)_lock|lock_guard|atomic(_\w+)?|async|future|promise|packaged_task|condition_variable|call_once|once_flag|execution)$/,
  ],
  ["regular expressions", /^(regex(_\w+)?|[sc]match|sregex_\w+)$/],
  [
    "wide characters",
    /^(w(string|cout|cin|cerr|[io]?(f|string)?stream)|to_wstring|u(16|32)string|char(8|16|32)_t|basic_\w*stream)$/,
  ],
  ["locales", /^(locale|use_facet|numpunct|(get|put)_money)$/],
  ["memory resources", /^pmr$/],
  ["libraries outside the standard", /^((gp|cc)_hash_table|rope|__gnu_cxx)$/],
  [
    "C++20",
    /^(ranges|views|span|format|numbers|erase_if|ssize|(strong|weak|partial)_ordering|midpoint|println)$/,
  ],
  [
    "this part of the C++ library",
    /^(sample|filesystem|valarray|byte|type_index|error_code|system_error|(to|from)_chars|\w+_distribution|ranlux\w+|(throw_with|rethrow_if)_nested|exception_ptr|(current|rethrow)_exception|set_(terminate|new_handler)|auto_ptr)$/,
  ],
];

/** For a well-known name of `std` that Memstep lacks, the feature that it belongs to, in words. */
export function missingFeature(name: string): string | undefined {
  const feature = MISSING.find(([, names]) => names.test(name))?.[0];
  return feature && `${feature} (\`std::${name}\`)`;
}
