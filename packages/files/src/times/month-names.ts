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

/** Their names come from `Intl`. Croatian is left out, since its `listopad` is October. */
const OTHER_LANGUAGES = 'bg cs el et fi hu lt lv ro sk sl tr uk'.split(' ');

let others: Record<'long' | 'short', Map<string, number>> | undefined;

/**
 * The month, 1 to 12, that a name or its first letters stand for, or NaN. Short names such as the
 * Turkish `Ara` and the Czech `pro` are also common words, so they count only beside a day.
 */
export function monthNamed(name: string, isBesideDay = false): number {
  const word = plain(name);
  const fits = (names: string[]): boolean => names.some((full) => full.startsWith(word));
  const index = NAMES.findIndex(fits);
  if (index >= 0) return index === NAMES.findLastIndex(fits) ? index + 1 : Number.NaN;
  others ??= {
    long: namesInIntl([{ month: 'long' }, { month: 'long', day: 'numeric' }]),
    short: namesInIntl([{ month: 'short' }]),
  };
  return others.long.get(word) ?? (isBesideDay ? others.short.get(word) : undefined) ?? Number.NaN;
}

/** Many languages inflect a month's name after a day, so there may be several `forms`. */
function namesInIntl(forms: readonly Intl.DateTimeFormatOptions[]): Map<string, number> {
  const months = new Map<string, number>();
  // For a language that it lacks, `Intl` would use the machine's.
  for (const language of Intl.DateTimeFormat.supportedLocalesOf(OTHER_LANGUAGES)) {
    for (const form of forms) {
      const format = new Intl.DateTimeFormat(language, { ...form, timeZone: 'UTC' });
      for (let month = 0; month < 12; month++) {
        const part = format
          .formatToParts(Date.UTC(2024, month))
          .find(({ type }) => type === 'month');
        if (part) months.set(plain(part.value), month + 1);
      }
    }
  }
  return months;
}

function plain(name: string): string {
  return wordsOf(name.toLowerCase()).replaceAll('ı', 'i').replace(/\.$/, '');
}
