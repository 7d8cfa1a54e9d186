import { wordsOf } from './header-words.js';

/** English, German, French, Italian, Spanish, Portuguese, Dutch, the Nordic languages and Polish. */
const NAMES = [
  'january januar janner janvier gennaio enero janeiro januari styczen stycznia',
  'february februar feber fevrier febbraio febrero fevereiro februari luty lutego',
  'march marz maerz mrz mars marzo marco maart mrt marts marzec marca',
  'april avril aprile abril kwiecien kwietnia',
  'may mai maggio mayo maio mei maj maja',
  'june juni juin giugno junio junho czerwiec czerwca',
  'july juli juillet luglio julio julho lipiec lipca',
  'august aout agosto augustus augusti sierpien sierpnia',
  'september septembre settembre septiembre setembro wrzesien wrzesnia',
  'october oktober octobre ottobre octubre outubro pazdziernik pazdziernika',
  'november novembre noviembre novembro listopad listopada',
  'december dezember decembre dicembre diciembre dezembro desember grudzien grudnia',
].map((names) => names.split(' '));

/** The month, 1 to 12, that a name or its first letters stand for, or NaN. */
export function monthNamed(name: string): number {
  const start = wordsOf(name.toLowerCase());
  const fits = (names: string[]): boolean => names.some((full) => full.startsWith(start));
  const index = NAMES.findIndex(fits);
  return index >= 0 && index === NAMES.findLastIndex(fits) ? index + 1 : Number.NaN;
}
