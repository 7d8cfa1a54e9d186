/** Turns a header into lower-case words with no accents: `StartTime_UTC` is `start time utc`. */
export function wordsOf(text: string): string {
  return text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[\s_]+/g, ' ')
    .toLowerCase()
    .replaceAll('ø', 'o')
    .trim();
}

/** Builds a test for any of some words. A word must be whole, unless its pattern says otherwise. */
export function anyOf(words: string): (header: string) => boolean {
  const pattern = new RegExp(`(?<![a-z])(?:${words})(?![a-z])`);
  return (header) => pattern.test(wordsOf(header));
}

/** What may come before `start` or `end` in one word. `Wochenende` and `Legende` are no ends. */
const PERIOD =
  '(?:[a-z]*(?:period|interval+|stunde|zeitraum|zeitscheibe|kwartier|tijdvak)|(?:mess|liefer|meet|abrechnungs)?(?:hour|zeit|mess|liefer|uur))(?:e?[ns]?)';
const TIME =
  '(?:time(?:stamp)?|date(?:time)?|zeit(?:punkt|stempel)?|datum(?:tijd|zeit)?|tijd(?:stip)?|tid(?:punkt|spunkt)?|dato)';
const TIME_WORD = '(?:fecha|hora|data|ora|orario|heure|date|instante?)';

export const saysStart = anyOf(
  `${PERIOD}(?:start|beginn?|anfang|from)${TIME}?|${TIME}from|(?:start|beginn?|anfangs)${TIME}|startof${PERIOD}|${TIME_WORD} ini[czt]iale?|` +
    'start(?:s|ing|time|date|zeit|datum|tijd)?|(?:hour|period|interval)(?:start|begin(?:ning)?)(?:time)?|begin(?:n|ning)?|from|hb|von|ab|anfang|debut|inizio|inicio|desde|van|fra',
);
export const saysEnd = anyOf(
  `${PERIOD}(?:ende?|einde?|slut+)${TIME}?|(?:period|interval|date|time)to|(?:ende?|eind|slut+)${TIME}|${TIME_WORD} finale?|slut+|koniec|konec|loppu(?:aika)?|paattymisaika|till?$|(?:data|czas|datum|cas) do$|` +
    `endof${PERIOD}|${PERIOD}endwert|lopp|(?:za)?konczeni[ae]|vege|bitis|termino|sfarsit|pabaiga|beigas|kraj|paattyy|^(?:do|al|alle|iki|pana la|εως)$|` +
    'end(?:e|s|ed|ing|time|date|zeit|datum)?|(?:hour|period|interval)end(?:ing|time)?|until|to$|^to|he|bis|fin|fine|fim|hasta|tot|eind(?:e|tijd)?',
);
/** Matches a header of times. `day-ahead` and `real-time` do not count, since they name markets. */
export const saysTime = anyOf(
  '(?<!real[ -])(?:date|unix)?time(?:stamp)?|date|(?:day|month|year)(?![ -]ahead)|period|epoch|unix|ts|utc|mtu|start|datum|zeit(?:stempel|punkt)?|uhrzeit|tag|monat|jahr|jour|mois|annee|data|giorno|mese|anno|fecha|dia|mes|ano|tijd|jaar|dato',
);
export const saysHour = anyOf(
  '(?<!(?:half|quarter)[ -])(?:hours?|hour(?:ending|beginning)|hr|he|hb|^h$|stunde|std|heure|ora|hora|uur|godzina|timme|tunti|hodina|saat|ura|tund|stunda|valanda|ωρα|час)',
);
export const saysPeriod = anyOf(
  '(?:settlement)?period[eo]?|sp|isp|ptu|pte|mtu|interval+[eo]?|position|slot|(?:half|quarter)[ -]?hour|hh|qh|quarter|viertelstunde|kwartier',
);
export const saysSettlementPeriod = anyOf('settlement ?period|sp');
export const saysGasDay = anyOf(
  'gass?[ -]?(?:flow[ -]?|wirtschafts|liefer)?(?:days?|dat[eo]|tag(?:e|es)?|dag(?:en)?|datum|dygn|dogn)|(?:journees?|jours?) (?:gazieres?|gaziers?|(?:de )?gaz)|giorn[oi][ -](?:del )?gas|dias? (?:del? )?(?:gas|gasistas?)|dob[ay] gazow[aye]j?|kaasu(?:paiva|vuorokausi)|gaznap|plynarensky den|ziu?a? gaziera',
);
export const saysLocal = anyOf('local|locale|lokal|ortszeit');
/** Matches a header for when a row was published, as opposed to the period that it is about. */
export const saysPublication = anyOf(
  'publish(?:ed|time)?|publication|created|creation|updated?|modified|issued?|version|as of|run|exported|stand|generated|printed|downloaded|erstellt|erstell(?:ungs)?datum|exportiert|aktualisiert|(?:fecha (?:de )?)?emision|publicad[oa]|publicacion|generado|actualizado|emissione|pubblicat[oa]|pubblicazione|aggiornato|generato|publiee?|edite|genere|mise? a jour|gepubliceerd|aangemaakt|bijgewerkt|' +
    'retrieved|extracted|accessed|abgerufen|abruf(?:datum)?|(?:aus)?gedruckt|(?:druck|export)datum|veroffentlicht|extrait|imprime|estratto|stampato|descargado|gerado|atualizado|' +
    'skapad|uppdaterad|op+rettet|op+datert?|luotu|paivitetty|wygenerowan[oy]|utworzono|publikacji|vytvoreno|vygenerovano',
);
