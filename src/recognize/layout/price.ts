const AMOUNT = String.raw`\d[\d.,]*-?`;
const BEFORE = String.raw`[$£]|(?<!\p{L})(?:(?:DM|MDN|[sS]?[fF]r|öS|Lit|Rs|fl|kr|Kčs|zł)\.?|[LMS](?= ))`;
const AFTER = String.raw`(?:F[BS]?|rub|ptas?|pesos)\b`;

/** A price, as the national bibliographies gave it: "$4.50", "DM 58.-", "25/-", "0.85rub". For a `u` pattern. */
export const PRICE = String.raw`(?:(?:${BEFORE}) ?${AMOUNT}|\b\d+\/[\d-]+|\b${AMOUNT} ?${AFTER})\.?`;
