import { type Unit, UnitError, unit } from '@wellhead/units';

/** The plain units that are also left out of a series' name, and so must stay as they are. */
export const FIRST_PLAIN_UNITS: readonly string[] = (
  'Wh kWh MWh GWh TWh kW MW GW kvar Mvar kvarh Mvarh kVA MVA kV Hz MJ GJ TJ MMBtu therm Dth ' +
  'm3 m³ Sm3 % °C °F degC degF € £ EUR GBP USD CHF DKK NOK SEK PLN CZK HUF AUD CAD JPY'
).split(' ');
/** Units that cannot be mistaken for a word, so a header may write them in any letter case. */
const PLAIN_UNITS = new Map(
  [
    ...FIRST_PLAIN_UNITS,
    ...['kWp', 'MWp', 'MMcf', 'öre', 'øre'],
    ...['t', 'kt', 'kg', 'g'].flatMap((mass) => [`${mass}CO2`, `${mass}CO2e`, `${mass}CO2eq`]),
  ].map((symbol) => [symbol.toLowerCase(), symbol]),
);
/** Ratios that are clear, though neither of their parts is. */
export const COMMON_RATIO = /^(k?m\/[sh]|W\/m\^?[2²])$/;
/** Units that need exactly this letter case: BCM, SCM and GWP abbreviate other things. */
const CASED_UNIT = /^(bcm|scm|Bcf|GWp|[MG]tCO2(eq?)?|[kMGT]Wh?(_?(th|el)|e)|(SEK|NOK|DKK)ore)$/;
/** Symbols whose letter case must not be corrected: GBp is a hundredth of GBP. */
const CASE_MATTERS = /^(mWh?|mJ|GBp)$/;
/** In a header, `p`, `th` and `We` more often mean power or per, thousand, and Wednesday. */
const SHORT_WORD = /(^|[^\p{L}\d_])(p|th|We|Wel|Whe)\d?($|[^\p{L}\d_])/u;
/** The units in which `p` can only be pence and `th` only a therm, such as `p/th`. */
const PENCE_OR_THERM =
  /^(p\/(th|thm|therms?|[kM]Wh\w*|day|[lL]|litre|m[3³]|scm|Sm3)(\/day)?|p\/k(W|VA)\/\w+|([A-Z]{3}|GBp|pence|[£€$])\/th|th\/(d|day|h))$/;
const PER = /[\s_]+(?:per|pro|je|par|por)[\s_]+/gi;
/** What people write for a currency before the stroke of a price. */
const LOCAL_MONEY = new Map(Object.entries({ zł: 'PLN', kč: 'CZK', ft: 'HUF', lei: 'RON' }));
const SPELLED_WATTS =
  /\b(kilo|m[eé]ga|giga|t[eé]ra)(?:watt?|vatio)s?(?:[ -]?(hours?|stunden?|heures?|or[ae]|horas?|uur|timm?[ae]r?))?\b/gi;

let currencies: ReadonlySet<string> | undefined;

export function isCurrencyCode(text: string): boolean {
  currencies ??= new Set(Intl.supportedValuesOf('currency'));
  return currencies.has(text);
}

/** The code of the currency in a unit: `EUR` for `EUR/MWh`. */
export function currencyOf(of: Unit | null): string | undefined {
  return Object.keys(of?.dimension ?? {}).find((base) => /^[A-Z]{3}$/.test(base));
}

/** Whether a unit is money alone, such as `EUR`, which may be an amount, a price or a rate. */
export function isMoney(of: Unit | null): of is Unit {
  return currencyOf(of) !== undefined && Object.keys(of?.dimension ?? {}).length === 1;
}

/** Whether `whole` is a price in the money of `part`, as `EUR/MWh` is for `EUR`. */
export function isPriceIn(whole: Unit, part: Unit | null): boolean {
  const [top = '', below] = `${whole}`.split('/');
  return isMoney(part) && below !== undefined && statedUnit(top)?.equals(part) === true;
}

export function isPlainUnit(text: string): boolean {
  return PLAIN_UNITS.has(text.toLowerCase()) || CASED_UNIT.test(text);
}

/** Parses a unit. Ambiguous text such as `ct` gives its possible meanings, and other text none. */
function readings(text: string): Unit | readonly string[] {
  try {
    return unit(text);
  } catch (error) {
    if (!(error instanceof UnitError)) throw error;
    return error.code === 'AMBIGUOUS_UNIT' ? error.suggestions : [];
  }
}

function respell(text: string): string {
  return text
    .trim()
    .replace(/^in\s+/i, '')
    .replace(/^euros?\b/i, 'EUR')
    .replace(SPELLED_WATTS, (_, prefix: string, hours?: string) =>
      `${prefix[0]}W${hours ? 'h' : ''}`.toUpperCase(),
    )
    .replace(PER, '/')
    .replace(/\b([kKMGT]) (Wh?)\b/g, '$1$2')
    .replace(/\b([kMGT]W)[ -]h\b/g, '$1h')
    .replace(
      /^\p{L}+(?=\s*\/\s*[kM]Wh)/iu,
      (money) => LOCAL_MONEY.get(money.toLowerCase()) ?? money,
    )
    .replace(/^p\/th$/i, 'p/th')
    .replace(/^(SEK|NOK|DKK)\s*[öø]re/i, (_, crown: string) => `${crown.toUpperCase()}ore`)
    .replace(/CO₂/g, 'CO2')
    .replace(/([tg])[\s_]?CO2(?:[\s-](eq?)\b)?/g, '$1CO2$2')
    .replace(/(Wh?)\s(th|el)\b/g, '$1_$2')
    .split('/')
    .map((part) => part.trim())
    .map((part) => (CASE_MATTERS.test(part) ? part : (PLAIN_UNITS.get(part.toLowerCase()) ?? part)))
    .join('/');
}

/** Reads text where a unit is expected, such as in square brackets or a unit row. */
export function statedUnit(text: string): Unit | null {
  const spelled = respell(text);
  return SHORT_WORD.test(spelled) && !PENCE_OR_THERM.test(spelled) ? null : parseUnit(spelled);
}

/** Null for text that is no unit, is ambiguous, or is only a number. */
export function parseUnit(text: string): Unit | null {
  const found = /^[\d\s.,-]*$/.test(text) ? [] : readings(text);
  return 'key' in found ? found : null;
}

/** Reads text that may be a word. Only clear units count, so `(N)`, `(min)` and `(ALL)` do not. */
export function likelyUnit(text: string): Unit | null {
  const spelled = respell(text);
  const isLikely = /[/*·\s]/.test(spelled)
    ? spelled.split(/[/*·\s]+/).some(isPlainUnit) ||
      PENCE_OR_THERM.test(spelled) ||
      COMMON_RATIO.test(spelled)
    : isPlainUnit(spelled);
  return isLikely ? statedUnit(spelled) : null;
}

/** The possible meanings of an ambiguous unit such as `ct/kWh`. Empty for any other text. */
export function unitChoices(text: string): Unit[] {
  const [top = '', ...below] = respell(text).split('/');
  const found = below.length > 0 ? readings(top) : [];
  if ('key' in found) return [];
  return found.flatMap((choice) => statedUnit([choice, ...below].join('/')) ?? []);
}

export function unbracket(cell: string): string {
  return cell.trim().replace(/^\[(.*)\]$|^\((.*)\)$/, '$1$2');
}
