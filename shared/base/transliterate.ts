// Cyrillic and Greek in Latin letters, one letter at a time, so that a word can still be read aloud.

// prettier-ignore
const LATIN_OF: Readonly<Partial<Record<string, string>>> = {
  а: "a", б: "b", в: "v", г: "g", д: "d", е: "e", ё: "e", ж: "zh", з: "z", и: "i", й: "y", к: "k", л: "l", м: "m",
  н: "n", о: "o", п: "p", р: "r", с: "s", т: "t", у: "u", ф: "f", х: "kh", ц: "ts", ч: "ch", ш: "sh", щ: "shch",
  ъ: "'", ы: "y", ь: "'", э: "e", ю: "yu", я: "ya",
  є: "ye", і: "i", ї: "yi", ґ: "g", ў: "w", ђ: "dj", ј: "j", љ: "lj", њ: "nj", ћ: "c", џ: "dz", ѕ: "dz",
  ә: "a", ғ: "gh", қ: "q", ң: "ng", ө: "o", ұ: "u", ү: "u", һ: "h",
  α: "a", β: "v", γ: "g", δ: "d", ε: "e", ζ: "z", η: "i", θ: "th", ι: "i", κ: "k", λ: "l", μ: "m", ν: "n", ξ: "x",
  ο: "o", π: "p", ρ: "r", σ: "s", ς: "s", τ: "t", υ: "u", φ: "f", χ: "ch", ψ: "ps", ω: "o",
};

/** "Ж" as "Zh", and "ά" as "a". Nothing for a character of any other script. */
export function transliterate(character: string): string | undefined {
  const small = character.toLowerCase();
  const latin = LATIN_OF[small] ?? LATIN_OF[small.normalize("NFD").charAt(0)];
  return latin && small !== character ? latin[0].toUpperCase() + latin.slice(1) : latin;
}
