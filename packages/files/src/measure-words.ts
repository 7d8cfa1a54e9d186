import { anyOf } from './times/header-words.js';

// `[a-z]*` lets a word be part of a compound, such as `Strompreis` or `spotpris`.
const PRICE =
  '[a-z]*(?:price|preis|prijs|prijzen|hinta|hinnat|tarif)[a-z]*|[a-z]*pris(?:er|et)?|prix|prezz[oi]|precios?|precos?|ci?j?en[ay]|pret|fiyat[a-z]*|hind|kaina|^ar|τιμη|цена|ціна';
/** A cost of one more unit is a price. */
const MARGINAL_COST =
  'marginal costs?|(?:costs?|kosten) (?:per|pro|je) [kmg] ?wh|grenzkosten|(?:cost[eo]|custo|cout)s? margina(?:le?|ux)';
const EXCHANGE_RATE =
  '(?:exchange|reference|fx|currency|conversion|cross)[ -]?rates?|fx|forex|[a-z]*kurs[ey]?r?|[a-z]*koers(?:en)?|(?:taux|cours) de change|cambi[oi]?|kurz[y]?';

export const saysPrice = anyOf(PRICE);
export const saysExchangeRate = anyOf(EXCHANGE_RATE);
/** Matches the name of money that does not add up over time: a price, a quote or a rate. */
export const saysLevel = anyOf(
  `${PRICE}|${EXCHANGE_RATE}|${MARGINAL_COST}|rates?|taux|cours|tass[oi]|tasas?|lb?mp|rrp|mcp|smp|pun|spot|day[ -]ahead|index|indice|` +
    'open|high|low|close|closing|last|settle|bid|ask|quotes?|quotazion[ei]|cotizacion|notierung|spread|' +
    'base(?:load)?|peak(?:load)?|average|avg|mean|per|unit costs?',
);
/** Matches the name of money that adds up over time. */
export const saysAmount = anyOf(
  `(?!${MARGINAL_COST})(?<!marginal )(?:` +
    '(?<!unit )costs?|[a-z]*(?:kosten|kostnad|betrag|erlos|umsatz|umsatze|einnahme|ausgabe|zahlung|opbrengst)[a-z]*|' +
    'revenues?|income|amounts?|spend|spending|payments?|invoiced?|bill(?:ed)?|turnover|sales(?! price)|profit|pnl|cash ?flow|' +
    'expenses?|fees?|charges|rent|couts?|montants?|recettes?|cost[oie]s?|import[oe]s?|ricav[oi]|ingresos?|' +
    'custos?|receitas?|bedrag|omzet|belopp?|kwota|koszty?|total price|gesamtpreis|prix total)',
);
export const saysQuantity = anyOf(
  'vol|[a-z]*(?:volume|menge|verbrauch|leistung|erzeugung|einspeisung|bezug|forbruk|forbrug|verbruik)n?s?|' +
    'quantity|qty|energy|energi[ae]|load|demand[ae]?|consumption|consommation|consumo|generation|' +
    'production|produ[ck]tion|produccion|produzione|output|flow|capacity|power|puissance|potenza|potencia',
);
export const saysTemperature = anyOf('temp|[a-z]*temperatur[a-z]*');
export const saysPercent = anyOf(
  'percent(?:age)?|pct|prozent|pourcent(?:age)?|percentuale|porcentaje|procent',
);
/** Matches the name of a number that has none of an energy file's usual units. */
export const saysOther = anyOf(
  'count|number|anzahl|nombre|share|anteil|ratio|factor|faktor|status|flag|quality|qualitat|version|' +
    'speed|humidity|pressure|frequency|frequenz|voltage|spannung|trades|hours',
);
/** Matches the name of an amount that is held or counted up, and so does not add up over time. */
export const saysStock = anyOf(
  '[a-z]*(?:fullstand|fuellstand|z(?:a|ae)hlerstand|speicherstand|meterstand|m[aæ]+[lt][ae]r(?:stand|stallning)|bestand)|' +
    'meter read(?:ing)?s?|register read(?:ing)?s?|cumulative|kumuliert|cumul|mittarilukema|stan licznika|' +
    'in storage|(?:storage|stock|fill(?:ing)?|reservoir) levels?|inventor(?:y|ies)|stocks?|state of charge|soc|linepack|giacenza|existencias',
);
