import { type CType, namedFields } from "../../core/memory/types.ts";
import type { Recording } from "../../core/trace/recording.ts";

// What the editor offers in a C++ program. The types come from the last run, so nothing is parsed as one types.

const wordsOf = (text: string) => text.split(" ");

const KEYWORDS = wordsOf(
  "auto bool catch class const constexpr decltype delete dynamic_cast explicit false friend namespace new noexcept " +
    "nullptr operator override private protected public return static static_cast struct template this throw true " +
    "typename using virtual",
);
const LIBRARY_NAMES = wordsOf(
  "accumulate array bitset cerr cin cout deque endl find fixed forward_list function getline greater ifstream " +
    "istringstream list lower_bound make_pair make_shared make_unique map max max_element min min_element move " +
    "multimap multiset numeric_limits ofstream optional ostream ostringstream out_of_range pair priority_queue queue " +
    "reverse runtime_error set setprecision setw shared_ptr size_t sort stack stoi string string_view stringstream " +
    "swap to_string tuple unique_ptr unordered_map unordered_set upper_bound vector weak_ptr",
);

export const CPP_WORDS = [...KEYWORDS, ...LIBRARY_NAMES, "std"];

const SIZED = "size empty";
const ITERABLE = `${SIZED} begin end clear insert erase`;
const SEQUENCE = `${ITERABLE} front back push_back pop_back emplace_back resize`;

/** The everyday members of the library's classes, by a pattern for the class's name. */
const MEMBERS: [RegExp, string][] = [
  [/^vector$/, `${SEQUENCE} at capacity reserve data`],
  [/^deque$/, `${SEQUENCE} at push_front pop_front`],
  [/^list$/, `${SEQUENCE} push_front pop_front remove reverse sort splice`],
  [/^forward_list$/, "empty begin end clear front push_front pop_front insert_after erase_after"],
  [
    /^string$/,
    `${ITERABLE} front back push_back pop_back at length substr find rfind append replace compare c_str`,
  ],
  [/^(stack|priority_queue)$/, `${SIZED} push pop top emplace`],
  [/^queue$/, `${SIZED} push pop front back emplace`],
  [/^(multi)?(map|set)$/, `${ITERABLE} find count emplace lower_bound upper_bound`],
  [/^unordered_/, `${ITERABLE} find count emplace bucket_count`],
  [/^unique$/, "get reset release"],
  [/^shared$/, "get reset use_count"],
  [/^weak$/, "lock expired reset use_count"],
];

/** The names that can follow text which ends in `std::`, `x.` or `p->`. Undefined for any other text. */
export function membersAfter(text: string, recording: Recording | undefined): string[] | undefined {
  if (/\bstd::$/.test(text)) return LIBRARY_NAMES;
  const [, name, operator] = /([a-z_]\w*)(\.|->)$/i.exec(text) ?? [];
  if (!name || !recording) return undefined;
  const { variables, routines } = recording;
  const members = variables.flatMap(({ name: own, type }) => {
    const object = type.kind === "pointer" && own === "this" ? type.target : type;
    return object.kind === "struct" ? namedFields(object) : [];
  });
  const types = [
    ...variables.map(({ name: own, type, isIndirect }) => ({ name: own, type, isIndirect })),
    ...members,
  ]
    .filter((each) => each.name === name)
    .map((each) => referent(each.type, "isIndirect" in each && each.isIndirect === true));
  const names = types.flatMap((given) => {
    const type = operator === "->" && given.kind === "pointer" ? given.target : given;
    const library =
      type.kind === "struct" ? type.container?.name : type.kind === "pointer" ? type.role : undefined;
    if (library) return MEMBERS.flatMap(([pattern, words]) => (pattern.test(library) ? wordsOf(words) : []));
    if (type.kind !== "struct") return [];
    const classes = [type.name, ...type.fields.flatMap(({ base }) => base ?? [])].map((each) =>
      each.replace(/<.*/, ""),
    );
    const functions = routines.flatMap((routine) => {
      const [owner, own] = routine.name.split("::");
      return classes.includes(owner) && /^\w+$/.test(own ?? "") ? [own] : [];
    });
    return [...namedFields(type).map((field) => field.name), ...functions];
  });
  return names.length > 0 ? [...new Set(names)] : undefined;
}

function referent(type: CType, isIndirect: boolean): CType {
  return type.kind === "pointer" && (isIndirect || type.role === "reference") ? type.target : type;
}
