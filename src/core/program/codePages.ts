// Reads text that was saved in a legacy code page, and guesses which.
//
// A course file often has only a few words that are not ASCII. Detectors that count n-grams need sentences, so
// this asks instead how surprising each reading would be, in bits: a reading of common letters in whole words
// costs little, and one of rare signs in odd places a lot. The cheapest reading wins.

interface CodePage {
  /** As `TextDecoder` and `--encoding` know it. */
  name: string;
  title: string;
  /** What it costs to assume this code page at all. */
  prior: number;
  /** For each language that is written in it, what a character costs. */
  costs: ((character: string) => number)[];
  isLatin?: boolean;
}

export interface Guess {
  name: string;
  isSure: boolean;
}

const COMMON_SIMPLIFIED =
  "的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理本前开但因只从想实日者意无力它与长把机十第公此已工使情明性知全三又关点正业外将两高间由问很最重并物手应向头文体美相见被利什二等产或新己制身果加斯月话合回特代内信表化给世位次度门任常先通教原东提立及比员解名真论处走义各入几口认条平系气题活更别打变四总何电数安少报才结反受目太量再感建务做接必场件计管期市直资命指许统区保至队形便空决展马科司五基书非则白却界达光放强即像难且权思完设式色路记品住告类求据程边死张该交规万取格望觉术领共确传师观清今切院让识候带导争运飞步改收根干造言联持组每车极快办议往元英士证近失转令准布始怎存未远叫台单影具字击流备连调深商算质团集百需价级整离况请技际约示复病息究线似官火断精满支视消越器容照须增研写称企功包片史查轻易早除找装广显标图念引历首局专费号尽另周较注语仅考随选列响推参双链节插删栈输初针循环序排码值返尾左右叶树顺遍串符构函释索搜址态印错误退菜项修创销毁执否零负余储递归堆点边顶邻矩阵测试姓绩编加减乘满谢欢迎";
const COMMON_TRADITIONAL =
  "的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作裡用道行所然家種事成方多經麼去法學如都同現當沒動面起看定天分還進好小部其些主樣理本前開但因只從想實日者意無力它與長把機十第公此已工使情明性知全三又關點正業外將兩高間由問很最重並物手應向頭文體相見被利什二等或新果加合回代內表化給位次度先通原提立及比解名真處各入幾口題更別打變四總數少結反目量再建做接必件計管期直資指統至形空決則非完設式記告類求據程邊該交取格確傳清讓帶運步改收根組每元失轉始存未單字連算質集需整離請示複息線斷滿顯標圖首號較隨選列推參雙鏈節插刪堆疊輸初針迴圈序排碼值返尾左右葉樹順串符構函釋搜尋址印錯誤陣佇憶配置宣除查找測試姓績編";
const COMMON_JAPANESE =
  "日一人年大十二本中長出三時行見月分後前生間上下入力文字数値列配要素追加削除表示初期化変関構造体先頭末尾次空満場合現在最小結果探索挿終了選択確保領域解放処理実定義宣言計算合点名番号作成読込書失敗整順木節根左右子親連線形方向比較交換返戻引使用回目個全型動的情報";
const COMMON_KOREAN =
  "이다는의에을를가하고지기로리서사한으스자도대수어시인나정아일전구해부보그적들상주있것게제라장과만여소요비마연드트노큐택출입력삭삽추없니습할함된되면값개번호문열배위치데터크초화생성반환결종료선메뉴오류검색탐현재음첫째막앞뒤왼른쪽루포공백찼었았세십중간항목내용저변언조체동당모프램블령실행계산합점학름원단순렬최확경우때후은와및모든각새운빈꽉찾못했읽쓰파";

const FULL_WIDTH_PUNCTUATION = /[\u3000-\u3011\uff01-\uff5e…—“”‘’·→]/;
const TYPOGRAPHY = /[\u00a0‘’“”„–—…«»°€×]/;
const CONTROL = /[\p{Cc}\p{Co}\p{Cn}\ufffd]/u;
const BITS = {
  letter: 4,
  ascii: 5,
  rareLetter: 6.5,
  typography: 7,
  kana: 7,
  commonSign: 9,
  oddLetter: 12,
  sign: 14,
  usualSign: 14.5,
  rareSign: 21,
};
/** A letter of one script beside one of another, or a capital in the middle of a word. */
const MISMATCH = 7;
/** The next reading must cost this much more for the guess to be sure. */
const SURE_MARGIN = 8;
const LONGEST_SAMPLE = 8192;

function alphabet(common: string, rare = ""): (character: string) => number {
  return (character) => {
    const lower = character.toLowerCase()[0];
    const capital = lower === character ? 0 : 2.5;
    if (common.includes(lower)) return BITS.letter + capital;
    if (rare.includes(lower)) return BITS.rareLetter + capital;
    return TYPOGRAPHY.test(character)
      ? BITS.typography
      : /\p{L}/u.test(character)
        ? BITS.oddLetter
        : BITS.sign;
  };
}

/** `usual` is the range of first bytes in which the code page keeps its everyday signs. */
function signs(name: string, common: string, usual: [number, number], lowestTrail: number, script?: RegExp) {
  let everyday: string | undefined;
  const decodeUsual = () => {
    const leads = Array.from({ length: usual[1] - usual[0] + 1 }, (_, index) => usual[0] + index);
    const trails = Array.from({ length: 0xff - lowestTrail }, (_, index) => lowestTrail + index).filter(
      (byte) => byte !== 0x7f,
    );
    return new TextDecoder(name).decode(
      Uint8Array.from(leads.flatMap((lead) => trails.flatMap((trail) => [lead, trail, 0x20]))),
    );
  };
  return (character: string) => {
    if (script?.test(character)) return BITS.kana;
    if (common.includes(character) || FULL_WIDTH_PUNCTUATION.test(character)) return BITS.commonSign;
    if (/[\uff61-\uff9f]/.test(character)) return BITS.oddLetter;
    return (everyday ??= decodeUsual()).includes(character) ? BITS.usualSign : BITS.rareSign;
  };
}

export const CODE_PAGES: CodePage[] = [
  {
    name: "windows-1252",
    title: "Western European",
    prior: 0,
    isLatin: true,
    costs: ["éèàêçôîûâù", "äöüß", "áéíóúñ¿¡", "ãçáéíóõêúâôà", "àèéìòù", "åäöæø"].map((each) =>
      alphabet(each, "éëïüœºª"),
    ),
  },
  {
    name: "gbk",
    title: "Chinese, simplified",
    prior: 1,
    costs: [signs("gbk", COMMON_SIMPLIFIED, [0xb0, 0xd7], 0xa1)],
  },
  { name: "euc-kr", title: "Korean", prior: 1, costs: [signs("euc-kr", COMMON_KOREAN, [0xb0, 0xc8], 0xa1)] },
  {
    name: "windows-1251",
    title: "Cyrillic",
    prior: 2,
    costs: [alphabet("оеаинтсрвлкмдпу", "яыьгзбчйхжшюцщэфъёіїєў")],
  },
  {
    name: "shift_jis",
    title: "Japanese",
    prior: 2,
    costs: [signs("shift_jis", COMMON_JAPANESE, [0x88, 0x98], 0x40, /[\u3041-\u30fe]/)],
  },
  {
    name: "big5",
    title: "Chinese, traditional",
    prior: 3,
    costs: [signs("big5", COMMON_TRADITIONAL, [0xa4, 0xc6], 0x40)],
  },
  {
    name: "windows-1250",
    title: "Central European",
    prior: 4,
    isLatin: true,
    costs: ["ąćęłńóśźż", "áčďéěíňóřšťúůýžľô", "áéíóöőúüű", "ăâîşţ", "čćđšž"].map((each) => alphabet(each)),
  },
  { name: "windows-1254", title: "Turkish", prior: 4, isLatin: true, costs: [alphabet("çğıöşüi", "âî")] },
  {
    name: "windows-1253",
    title: "Greek",
    prior: 6,
    costs: [alphabet("αοετινσρκπμςηυάίέό", "λωγδχθφβξζψήύώ")],
  },
  { name: "windows-1255", title: "Hebrew", prior: 7, costs: [alphabet("יוהלמרתאבשנםע", "דחקפכסןגטצזךףץ")] },
  {
    name: "windows-1256",
    title: "Arabic",
    prior: 7,
    costs: [alphabet("اليمونرتبةعدف", "هسكقحجأصشطخإضزىذثغئءظؤآ،")],
  },
  {
    name: "windows-1257",
    title: "Baltic",
    prior: 8,
    isLatin: true,
    costs: ["ąčęėįšųūž", "āčēģīķļņšūž"].map((each) => alphabet(each)),
  },
  {
    name: "windows-1258",
    title: "Vietnamese",
    prior: 8,
    isLatin: true,
    costs: [alphabet("àáâăđèéêíóôơùúư\u0300\u0301\u0303\u0309\u0323")],
  },
];

/** The standard name of an encoding, which may be given as Windows does: `cp949`, `936`. Undefined if there is none. */
export function encodingNamed(given: string): string | undefined {
  const number = /^(?:cp|ms|windows)?[-_ ]?(\d+)$/i.exec(given)?.[1];
  const label = { 932: "shift_jis", 936: "gbk", 949: "euc-kr", 950: "big5", 866: "ibm866", 65001: "utf-8" }[
    Number(number)
  ];
  try {
    return new TextDecoder(label ?? (number ? `windows-${number}` : given)).encoding;
  } catch {
    return undefined;
  }
}

/** Node's decoder for Windows-1252 treats it as Latin-1, so its own range is spelled out. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeAs(name: string, bytes: Uint8Array): string {
  if (name === "windows-1252")
    return Array.from(bytes, (byte) => WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)).join("");
  if (name === "euc-kr") return decodeKorean(bytes);
  const text = new TextDecoder(name).decode(bytes);
  return name === "windows-1258" ? text.normalize() : text;
}

let extraSyllables: string[] | undefined;

/** CP949 adds to EUC-KR the syllables that it lacks, in order. Node's decoder leaves those out. */
function decodeKorean(bytes: Uint8Array): string {
  const decoder = new TextDecoder("euc-kr");
  let [text, start] = ["", 0];
  for (let at = 0; at < bytes.length; at += bytes[at] > 0x80 ? 2 : 1) {
    const [lead, trail] = [bytes[at], bytes[at + 1]];
    const column =
      trail >= 0x81
        ? trail - 0x4d
        : /[a-z]/i.test(String.fromCharCode(trail))
          ? trail - (trail > 0x5a ? 0x47 : 0x41)
          : NaN;
    if (lead <= 0x80 || lead > 0xc6 || (lead >= 0xa1 && trail >= 0xa1) || Number.isNaN(column)) continue;
    if (!extraSyllables) {
      const standard = decoder.decode(
        new Uint8Array(25 * 94 * 2).map((_, index) =>
          index % 2 ? 0xa1 + ((index >> 1) % 94) : 0xb0 + Math.floor(index / 188),
        ),
      );
      extraSyllables = Array.from({ length: 11_172 }, (_, index) =>
        String.fromCharCode(0xac00 + index),
      ).filter((each) => !standard.includes(each));
    }
    const rank = lead < 0xa1 ? (lead - 0x81) * 178 + column : 32 * 178 + (lead - 0xa1) * 84 + column;
    text += decoder.decode(bytes.subarray(start, at)) + (extraSyllables[rank] ?? "\ufffd");
    start = at + 2;
  }
  return text + decoder.decode(bytes.subarray(start));
}

function costOf(text: string, { costs, isLatin, prior }: CodePage): number {
  const characters = [...text];
  const isPlainLetter = (character = "") => /[a-z]/i.test(character);
  const isAccented = (character = "") => character > "\x7f" && /\p{L}/u.test(character);
  const totals = costs.map((cost) =>
    characters.reduce((sum, character, index) => {
      if (character <= "\x7f") return sum + BITS.ascii;
      if (CONTROL.test(character)) return sum + 3 * BITS.rareSign;
      const [before = "", after] = [characters[index - 1], characters[index + 1]];
      const touchesPlain = (isPlainLetter(before) && characters[index - 2] !== "\\") || isPlainLetter(after);
      const isMisplaced =
        isAccented(character) && (isLatin ? isAccented(before) && !touchesPlain : touchesPlain);
      const isLateCapital = /\p{Lu}/u.test(character)
        ? /\p{Ll}/u.test(before) && characters[index - 2] !== "\\"
        : /[ςםןךףץة]/.test(before);
      // In a word of capitals, only the first is a surprise.
      const own = /^\p{Lu}{2}$/u.test(before + character)
        ? cost(character.toLowerCase()[0]) + 0.5
        : cost(character);
      return sum + own + MISMATCH * (Number(isMisplaced) + Number(isLateCapital));
    }, prior),
  );
  return Math.min(...totals);
}

/** One guess for all of a program's files, since one person saved them. */
export function guessCodePage(files: Uint8Array[]): Guess {
  const sample: number[] = [];
  for (const bytes of files)
    for (let at = 0; at < bytes.length && (sample.length < LONGEST_SAMPLE || bytes[at - 1] > 0x7f); at++)
      if (bytes.subarray(Math.max(at - 2, 0), at + 3).some((byte) => byte > 0x7f)) sample.push(bytes[at]);
  const readings = CODE_PAGES.map((page) => {
    const text = decodeAs(page.name, Uint8Array.from(sample));
    return { name: page.name, text, cost: costOf(text, page) };
  }).toSorted((a, b) => a.cost - b.cost);
  const [best] = readings;
  const rival = readings.find(({ text }) => text !== best.text);
  return { name: best.name, isSure: !rival || rival.cost - best.cost >= SURE_MARGIN };
}
