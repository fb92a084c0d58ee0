import { DetailFault } from '../details';

/** Letters that are more than a base letter with an accent. */
const LETTERS = new Map(
  Object.entries({
    ß: 'ss',
    æ: 'ae',
    œ: 'oe',
    ø: 'o',
    đ: 'd',
    ð: 'd',
    þ: 'th',
    ł: 'l',
    ħ: 'h',
    ı: 'i',
    ŧ: 't',
    ŋ: 'n',
    ə: 'e',
    ʻ: "'",
    ʼ: "'",
  }),
);

function withoutAccents(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[’‘`´]/g, "'")
    .replace(/\p{Pd}/gu, '-')
    .replaceAll('&', '+')
    .replace(/\p{L}/gu, (letter) => {
      const plain = LETTERS.get(letter.toLowerCase());
      return plain === undefined ? letter : letter === letter.toLowerCase() ? plain : plain.toUpperCase();
    });
}

/** In SEPA's basic Latin characters, which NACHA has too. Any other becomes a space. */
export function reducedText(text: string): string {
  return withoutAccents(text)
    .replace(/[^A-Za-z0-9/?:().,'+-]+/g, ' ')
    .trim();
}

/** A name that would lose letters is refused, since a bank may check it against the account. */
export function reducedName(name: string, detailName: string): string {
  const reduced = reducedText(name);
  if (reduced === '' || /(?![A-Za-z])\p{L}/u.test(withoutAccents(name)))
    throw new DetailFault(`the name cannot be written in Latin letters; give it in ${detailName}`);
  return reduced;
}
