-- One stronger fold for every search. Replacing a function locks no table. `npm run db:migrate` then
-- folds the stored rows again, in batches (scripts/migrate/refold.ts).
--
-- Accounts keep their domains as Punycode (RFC 3492), and people search for what they typed. Any text
-- may come here, and none may raise an error: a label that is not sound stays as it is.
CREATE FUNCTION bulkhead.unicode_domains(value text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  written text;
BEGIN
  IF strpos(lower(value COLLATE "C"), 'xn--') = 0 THEN RETURN value; END IF;
  -- The longest first, as one label may begin with another.
  FOR written IN
    SELECT hit[1] FROM regexp_matches(value COLLATE "C", '\mxn--[a-z0-9-]{1,59}', 'gi') hit
    GROUP BY 1 ORDER BY length(hit[1]) DESC, 1
  LOOP
    <<one_label>>
    DECLARE
      code text := lower(substr(written, 5) COLLATE "C");
      label text := coalesce(substring(code FROM '^(.*)-'), '');
      symbol text;
      digit int;
      threshold int;
      point bigint := 128;
      place bigint := 0;
      delta bigint := 0;
      weight bigint := 1;
      step int := 36;
      bias int := 72;
      damping int := 700;
    BEGIN
      FOREACH symbol IN ARRAY string_to_array(substring(code FROM '[^-]*$'), NULL) LOOP
        digit := strpos('abcdefghijklmnopqrstuvwxyz0123456789', symbol) - 1;
        delta := delta + digit * weight;
        EXIT one_label WHEN delta > 2147483647;
        threshold := least(greatest(step - bias, 1), 26);
        IF digit >= threshold THEN
          weight := weight * (36 - threshold);
          step := step + 36;
          CONTINUE;
        END IF;

        -- A number is complete. It says which letter comes next, and where.
        point := point + (place + delta) / (length(label) + 1);
        place := (place + delta) % (length(label) + 1) + 1;
        EXIT one_label WHEN point < 160 OR point > 1114111 OR point BETWEEN 55296 AND 57343;
        label := overlay(label PLACING chr(point::int) FROM place::int FOR 0);

        delta := delta / damping;
        delta := delta + delta / length(label);
        bias := 0;
        WHILE delta > 455 LOOP
          delta := delta / 35;
          bias := bias + 36;
        END LOOP;
        bias := bias + 36 * delta / (delta + 38);
        delta := 0;
        weight := 1;
        step := 36;
        damping := 2;
      END LOOP;
      IF step = 36 AND point > 128 THEN value := replace(value, written, label); END IF;
    END;
  END LOOP;
  RETURN value;
END
$$;
--> statement-breakpoint
-- Text without the differences that people leave out when they search. Marks that spell another
-- word stay: the vowels of Indic scripts and Thai, and the voicing of kana. Each script's step runs
-- only on text that has its letters, since `translate` is slow.
CREATE FUNCTION bulkhead.plain_letters(value text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
BEGIN
  IF octet_length(value) = length(value) THEN
    RETURN replace(lower(value COLLATE "C"), '`', '''');
  END IF;

  -- An acute that stands for an apostrophe would come apart into a space and an accent.
  value := lower(normalize(replace(value, '´', ''''), NFKD));
  value := regexp_replace(value, '['
    -- Accents of Latin, Greek and Cyrillic, and Catalan's middle dot
    '\u0300-\u036f\u0483-\u0489\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff\ufe20-\ufe2f\u00b7'
    -- Points of Hebrew
    '\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7'
    -- Vowel signs, hamza and the stretching stroke of Arabic
    '\u0610-\u061a\u0640\u064b-\u065f\u0670\u06d6-\u06dc\u06df-\u06e8\u06ea-\u06ed\u08ca-\u08ff'
    -- Points of Syriac, N'Ko, Samaritan, Mandaic, Ethiopic and Adlam
    '\u0711\u0730-\u074a\u07eb-\u07f3\u0816-\u082d\u0859-\u085b\u135d-\u135f\U0001e944-\U0001e94a'
    -- The nukta of Indic scripts, Vedic accents, and tones of Thai and Lao
    '\u093c\u09bc\u0a3c\u0abc\u0b3c\u0c3c\u0cbc\u0951-\u0954\u0e48-\u0e4b\u0ec8-\u0ecb'
    -- What cannot be seen: soft hyphens, joiners, marks of direction, variation selectors
    '\u00ad\u061c\u180b-\u180f\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufe00-\ufe0f\ufeff\U000e0100-\U000e01ef'
    ']', '', 'g');
  value := regexp_replace(value, '[`‘’‚‛′ʹʻʼʽʾʿꞌ\u055a\u05f3]', '''', 'g');
  value := regexp_replace(value, '[“”„‟«»\u05f4]', '"', 'g');
  value := regexp_replace(value, '[\u2010-\u2015\u2212\u058a\u05be]', '-', 'g');

  IF value ~ '[\u00df-\u02af\u1d7d\u2c60-\u2c7f]' THEN
    value := replace(replace(replace(replace(value, 'ß', 'ss'), 'æ', 'ae'), 'œ', 'oe'), 'þ', 'th');
    value := translate(value,
      'ɐɑⱥƀƃɓƈȼðđƌɖɗǝɇəɛƒǥɠɣħɦⱨıɨɩɪȷɉĸƙⱪłƚɫɬⱡŋƞɲøɔɵƥᵽɋɍɽŧƭʈⱦʉʊʋʌⱳƴɏƶȥⱬʒ',
      'aaabbbccdddddeeeefggghhhiiiijjkkklllllnnnoooppqrrttttuuvvwyyzzzz');
  END IF;
  -- Greek's final sigma, and Cyrillic letters with a hook or a stroke
  IF value ~ '[ς\u0490-\u04ff]' THEN
    value := translate(value,
      'ςәґғҕҗҙқҝҟҡңҥөҫҭүұҳһҷҹ',
      'σагггжзккккнностууххчч');
  END IF;
  -- Hebrew's final letters, and the ligatures of Yiddish
  IF value ~ '[\u05d0-\u05f2]' THEN
    value := translate(value, U&'\05DA\05DD\05DF\05E3\05E5', U&'\05DB\05DE\05E0\05E4\05E6');
    value := replace(value, U&'\05F0', U&'\05D5\05D5');
    value := replace(value, U&'\05F1', U&'\05D5\05D9');
    value := replace(value, U&'\05F2', U&'\05D9\05D9');
  END IF;
  -- The forms of alef, yeh, kaf and heh that Arabic, Persian and Urdu keyboards give
  IF value ~ '[\u0620-\u06ff]' THEN
    value := translate(value,
      U&'\0671\0672\0673\0649\06CC\06D0\06D2\06A9\06AA\0629\06BE\06C1\06C3\06D5',
      U&'\0627\0627\0627\064A\064A\064A\064A\0643\0643\0647\0647\0647\0647\0647');
  END IF;
  -- Candrabindu as anusvara, and Bengali and Malayalam letters that are also typed with a virama
  IF value ~ '[\u0901\u09ce\u0d7a-\u0d7f]' THEN
    value := replace(replace(value, U&'\0901', U&'\0902'), U&'\09CE', U&'\09A4\09CD');
    value := regexp_replace(value, '([\u0d7a-\u0d7f])', '\1' || U&'\0D4D', 'g');
    value := translate(value, U&'\0D7A\0D7B\0D7C\0D7D\0D7E\0D7F', U&'\0D23\0D28\0D30\0D32\0D33\0D15');
  END IF;
  -- Katakana as hiragana
  IF value ~ '[\u30a1-\u30f6]' THEN
    value := translate(value,
      'ァアィイゥウェエォオカキクケコサシスセソタチッツテトナニヌネノハヒフヘホマミムメモャヤュユョヨラリルレロヮワヰヱヲンヵヶ',
      'ぁあぃいぅうぇえぉおかきくけこさしすせそたちっつてとなにぬねのはひふへほまみむめもゃやゅゆょよらりるれろゎわゐゑをんゕゖ');
  END IF;
  -- Arabic, Persian, Devanagari, Bengali, Thai and Burmese digits
  IF value ~ '[\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\u09e6-\u09ef\u0e50-\u0e59\u1040-\u1049]' THEN
    value := translate(value,
      U&'\0660\0661\0662\0663\0664\0665\0666\0667\0668\0669'
      || U&'\06F0\06F1\06F2\06F3\06F4\06F5\06F6\06F7\06F8\06F9'
      || '०१२३४५६७८९০১২৩৪৫৬৭৮৯๐๑๒๓๔๕๖๗๘๙၀၁၂၃၄၅၆၇၈၉',
      repeat('0123456789', 6));
  END IF;
  RETURN value;
END
$$;
--> statement-breakpoint
CREATE OR REPLACE FUNCTION bulkhead.fold(value text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN bulkhead.plain_letters(bulkhead.unicode_domains(value));
