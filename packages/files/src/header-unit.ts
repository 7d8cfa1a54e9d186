import { type Unit, UnitError, unit } from '@wellhead/units';

/** The units that are known in any letter case, and that no ordinary word is mistaken for. */
const PLAIN_UNITS = new Map(
  (
    'Wh kWh MWh GWh TWh kW MW GW kvar Mvar kvarh Mvarh kVA MVA kV Hz MJ GJ TJ MMBtu therm Dth ' +
    'm3 m³ Sm3 % °C °F degC degF € £ EUR GBP USD CHF DKK NOK SEK PLN CZK HUF AUD CAD JPY'
  )
    .split(' ')
    .map((symbol) => [symbol.toLowerCase(), symbol]),
);
const PER = /[\s_]+(?:per|pro|je)[\s_]+/gi;

export function isPlainUnit(text: string): boolean {
  return PLAIN_UNITS.has(text.toLowerCase());
}

/** The unit, or what the text could stand for if traders read it in several ways. */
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
    .replace(PER, '/')
    .split('/')
    .map((part) => part.trim())
    .map((part) => (/^mWh?$/.test(part) ? part : (PLAIN_UNITS.get(part.toLowerCase()) ?? part)))
    .join('/');
}

/** Text in a place that is meant for a unit, such as square brackets or a unit row. */
export function statedUnit(text: string): Unit | null {
  const spelled = respell(text);
  if (/^[\d\s.,-]*$/.test(spelled)) return null;
  const found = readings(spelled);
  return 'key' in found ? found : null;
}

/** Text in a place where `(N)`, `(min)` and `(ALL)` are more likely words than units. */
export function likelyUnit(text: string): Unit | null {
  const spelled = respell(text);
  const isLikely = /[/*·\s]/.test(spelled)
    ? spelled.split(/[/*·\s]+/).some(isPlainUnit) || /^(k?m\/[sh]|W\/m\^?[2²])$/.test(spelled)
    : isPlainUnit(spelled);
  return isLikely ? statedUnit(spelled) : null;
}

/** What text such as `ct/kWh` could stand for. Empty unless it is an ambiguous unit. */
export function unitChoices(text: string): Unit[] {
  const [top = '', ...below] = respell(text).split('/');
  const found = below.length > 0 ? readings(top) : [];
  if ('key' in found) return [];
  return found.flatMap((choice) => statedUnit([choice, ...below].join('/')) ?? []);
}

export function unbracket(cell: string): string {
  return cell.trim().replace(/^\[(.*)\]$|^\((.*)\)$/, '$1$2');
}
