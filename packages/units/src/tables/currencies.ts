import { type Words, wordsOf } from './words.js';

/** Each word is a first letter and the pairs that follow it: FJDKP is FJD and FKP. */
const GROUPS =
  'AEDFNLLMDNGOARSUDWGZN BAMBDDTGNHDIFMDNDOBOVRLSDTNWPYNZD CADDFHEHFHWLFLPNYOPOURCUCUPVEZK DJFKKOPZD EGPRNTBUR FJDKP GBPELHSIPMDNFTQYD HKDNLRKTGUF IDRLSNRQDRRSK JMDODPY KESGSHRMFPWRWWDYDZT LAKBPKRRDSLYD MADDLGAKDMKNTOPRUURVRWKXNXVYRZN NADGNIOOKPRZD OMR PABENGKHPKRLNYG QAR RONSDUBWF SARBDCRDGEKGDHPLELLOSRDSPTNVCYPZL THBJSMTNDOPRYTDWDZS UAHGXSDSNYIYUYWZS VEDESNDUV WST XADAFAGAUBABBBCBDCDCGDROFPDPFPTSUTSUAXX YER ZARMWWGWL';

type CodesOf<Group> = Group extends `${infer First}${infer Second}${infer Third}${infer Rest}`
  ? `${First}${Second}${Third}` | CodesOf<`${First}${Rest}`>
  : never;

/** An ISO 4217 code. Each one is a base dimension. */
export type CurrencyCode = CodesOf<Words<typeof GROUPS>>;

/** ISO 4217 codes, with the recently withdrawn ones that price histories still hold. */
export const CURRENCY_CODES = wordsOf(GROUPS).flatMap((group) =>
  group.match(/\B../g)?.map((ending) => group[0] + ending),
) as readonly CurrencyCode[];
