import { type Words, wordsOf } from './words.js';

/** The codes by their first letter. */
const ENDINGS = {
  A: 'ED FN LL MD NG OA RS UD WG ZN',
  B: 'AM BD DT GN HD IF MD ND OB OV RL SD TN WP YN ZD',
  C: 'AD DF HE HF HW LF LP NY OP OU RC UC UP VE ZK',
  D: 'JF KK OP ZD',
  E: 'GP RN TB UR',
  F: 'JD KP',
  G: 'BP EL HS IP MD NF TQ YD',
  H: 'KD NL RK TG UF',
  I: 'DR LS NR QD RR SK',
  J: 'MD OD PY',
  K: 'ES GS HR MF PW RW WD YD ZT',
  L: 'AK BP KR RD SL YD',
  M: 'AD DL GA KD MK NT OP RU UR VR WK XN XV YR ZN',
  N: 'AD GN IO OK PR ZD',
  O: 'MR',
  P: 'AB EN GK HP KR LN YG',
  Q: 'AR',
  R: 'ON SD UB WF',
  S: 'AR BD CR DG EK GD HP LE LL OS RD SP TN VC YP ZL',
  T: 'HB JS MT ND OP RY TD WD ZS',
  U: 'AH GX SD SN YI YU YW ZS',
  V: 'ED ES ND UV',
  W: 'ST',
  X: 'AD AF AG AU BA BB BC BD CD CG DR OF PD PF PT SU TS UA XX',
  Y: 'ER',
  Z: 'AR MW WG WL',
} as const;

type Initial = keyof typeof ENDINGS;

/** An ISO 4217 code. Each one is a base dimension. */
export type CurrencyCode = {
  [First in Initial]: `${First}${Words<(typeof ENDINGS)[First]>}`;
}[Initial];

/** ISO 4217 codes, with the recently withdrawn ones that price histories still hold. */
export const CURRENCY_CODES = Object.entries(ENDINGS).flatMap(([initial, endings]) =>
  wordsOf(endings).map((ending) => initial + ending),
) as readonly CurrencyCode[];
