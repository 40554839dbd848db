/** What is needed of each language to tell its text from another's bytes read in its code page. */
export interface Language {
  /** As a show's `language` begins. */
  tags: string[];
  /** The commonest first. */
  encodings: string[];
  /** Its letters beyond ASCII, the commonest first. */
  letters: string;
  /** Matches a word in small letters that its spelling does not allow. */
  never?: RegExp;
  /** For thousands of characters: `letters` has the commonest, and these two-byte codes the others in everyday use. */
  everyday?: [encoding: string, first: number, last: number];
}

export const WESTERN = 'windows-1252';

const WEST = [WESTERN, 'macintosh', 'ibm850', 'ibm437', 'iso-8859-15'];
const CENTRAL = ['windows-1250', 'iso-8859-2', 'ibm852', 'x-mac-ce'];
const BALTIC = ['windows-1257', 'iso-8859-13', 'iso-8859-4', 'ibm775'];
const CYRILLIC = ['windows-1251', 'koi8-r', 'koi8-u', 'ibm866', 'x-mac-cyrillic', 'iso-8859-5'];

const western: Language[] = [
  {
    tags: ['en'],
    encodings: WEST,
    letters: 'é',
  },
  {
    tags: ['de', 'gsw', 'lb'],
    encodings: WEST,
    letters: 'üäößé',
    never: /^ß|[^aeiouäöüy]ß|[äöü]{2}/,
  },
  {
    tags: ['fr'],
    encodings: WEST,
    letters: 'éèàêçôîâùûëïœüÿ',
    never:
      /^(?=.*[kw]).*[àâçèêîû]|è(?!s$|[bcdfghjklmnpqrstvxyz]{1,3}u?e(?:s|nt|ments?|r[aio].*|ries?)?$)|à.|(?<!^|l|j|ç|de|ho)à|(?<!^o)ù|ç(?![aouàâôûé])|ç$|[êôîâû](?:[aeiouy]|$)(?<![^aeiou]û)|(?<![aeiou])[ëï]|œ(?![uid])|(?<!o|^[sdmfcb]|br|fl|^ch|ff|q|cr)û|^bû(?!c)|(?<![ao]|^|^[gdn]|ab|ép)î|(?<![oa])ÿ|[âêîôû].*[âêîôû]|^î(?!l)/,
  },
  {
    tags: ['es', 'gl', 'eu'],
    encodings: WEST,
    letters: 'óíáéñúü',
    never: /w|[áéíóú].*[áéíóú]|[^aeiouáéíóúü]ñ|^ñ$|ñ(?![aeiouáéíóú])|(?<!g)ü/,
  },
  {
    tags: ['pt'],
    encodings: WEST,
    letters: 'ãçáéíóêõúâàôü',
    never:
      /[kwy]|ã(?!os?$|es?$|s?$|[oe]?zinh|ib)|(?<!m|h|ç|^l|^f|^s|^r|^v|^ir|cl|iv|rist|ec|[aeiu]n|up|ar|or|rf|cr)ãs?$|õ(?!e)|ç(?![aouãõáóúâô])|(?<!^)à|à(?!s?$|qu)|â(?![mn])|ô(?![mnrsvd]|$)|[áéíóúâêô].*[áéíóúâêô]|ê[aiou]/,
  },
  {
    tags: ['it'],
    encodings: WEST,
    letters: 'èàùòìéó',
    never: /[jkwxy]|[àèéìòóù].|(?<!^|ff|io|^t|im|hi|os|lo|ign|oè|No|ld|rch|nch)è/,
  },
  {
    tags: ['ca'],
    encodings: WEST,
    letters: 'óéàíèòúçïü',
    never:
      /[kw]|^ç|[àèéíòóú].*[àèéíòóú]|(?<![aeiou])ï|ç[^aouàóòús]|è(?!s?$|[a-z]+(?:i[ac]|ic[as]|iques|ies|ncia|ixer|nyer|ria|[iu]l|it|ix|nim|re|odes?|oca))|(?<!u|f|rc|is|nc|nt)è$|à[aeo]|^[^aeiou]*[aeiou]?[^aeiou]à$/,
  },
  {
    tags: ['nl', 'af', 'fy'],
    encodings: WEST,
    letters: 'ëéïèöüêó',
    never: /(?<![aeiou])[ëï]|è(?![a-z]{1,2}es?$)|ê(?!r|$)/,
  },
  {
    tags: ['sv'],
    encodings: WEST,
    letters: 'äåöéü',
  },
  {
    tags: ['fi'],
    encodings: WEST,
    letters: 'äöšžå',
    never: /[^aeiout][šž](?![aeiou])|^[šž](?![aeiouktpv])/,
  },
  // Icelanders' names, which stand in the text of any language.
  { tags: ['is'], encodings: WEST, letters: 'ðóáíöæúþé', never: /(?<!son|dóttir)$/ },
  {
    tags: ['da', 'nb', 'nn', 'no'],
    encodings: WEST,
    letters: 'åøæéü',
    never:
      /[qwz].*[æø]|[æø].*[qwz]|[æø].*i$(?<!eri|rgi|rdi)|[aeiouyæøå][æøå]$|[aouæøå]æ|(?<!^|^[fl]|tr|kn|kr|kv|^r)æ$|æ[aouy]|ø[aouáíéý]|[æø].*[áíý]|(?<!^|^[bdms]|[fpt]r|[sl]j|sn|ms|nd|ms|ls|ds|rs|ns|[ls]m|st|bod|kk|^k)ø$/,
  },
  {
    tags: ['ga', 'gd'],
    encodings: WEST,
    letters: 'áíéúó',
    never: /[jkqwxyz]/,
  },
];

/** They share a code page with the Western languages, but their letters are just what other pages turn into there. */
const northern: Language[] = [
  {
    tags: ['is', 'fo'],
    encodings: WEST,
    letters: 'ðáíóæöþúéýø',
    never: /^ð|þ(?![aeiouyáéíóúýæöjrv])|(?<![aeiouyáéíóúýæöørfgm])ð|ý[aeiou]*[^aeiou]*ý/,
  },
  {
    tags: ['et'],
    encodings: [...BALTIC, ...WEST],
    letters: 'äõüöšž',
    never: /[aeiouäöü][^aeiouõäöü]+õ$|õ[^aeiou]*ö|ö[^aeiou]*õ/,
  },
  {
    tags: ['sq'],
    encodings: [...WEST, ...CENTRAL],
    letters: 'ëç',
  },
];

const otherLatin: Language[] = [
  {
    tags: ['pl'],
    encodings: CENTRAL,
    letters: 'łęąóżśćńź',
    never: /^[ąęńó][^sw]|ń[aeiouyąęó]|[śćź][aeiouyąęó]|[aeouy][ąę]|łi/,
  },
  {
    tags: ['cs'],
    encodings: CENTRAL,
    letters: 'íáěéřýčžšůúňťďó',
    never: /(?<![bdfmnptv])ě|ř[rř]|^[ůýě]|[ňťď][eiěíyvw]|[aeiou]ý|[čřžš]y/,
  },
  {
    tags: ['sk'],
    encodings: CENTRAL,
    letters: 'áíýčéžúšťľňôďóäĺŕ',
    never: /(?:^|[aeiouy])[ĺŕ]|[ĺŕ](?:[aeiouy]|$)|^ý|[ňťďľ][eiy]|ď[vw]|(?<![bmpv])ä/,
  },
  {
    tags: ['hu'],
    encodings: CENTRAL,
    letters: 'éáóöőíüúű',
  },
  {
    tags: ['ro'],
    encodings: CENTRAL,
    letters: 'ăţşîâ',
    never: /â$|^ă[^sl]|ăo|î$(?<!rî)/,
  },
  {
    tags: ['hr', 'bs', 'sr', 'sl', 'cnr'],
    encodings: CENTRAL,
    letters: 'čšžćđ',
    never: /[qwxy]|[^aeiour][čćđ][^aeiourlv]|[čć]s|ćr/,
  },
  {
    tags: ['tr', 'az'],
    encodings: ['windows-1254', 'ibm857'],
    letters: 'ıüşçğöâîû',
    never: /(?<![aeiouıöüâîû])ğ|[aeiouıöü]ı|ı[aeou]/,
  },
  {
    tags: ['lt'],
    encodings: BALTIC,
    letters: 'ėšųžįąčūę',
    never: /[qwx]|č[^aeiouyįęėū]|ų[^jst]|[ąęų][aeiouy]|^[ųę]|[aeou][ąęėų]|(?<=[^aeiou])į[^sžl]/,
  },
  {
    tags: ['lv'],
    encodings: BALTIC,
    letters: 'āēīšūņļžķģč',
    never: /[qwxy]|[āēīū][āēīū]|[aeo][āēī]/,
  },
  {
    tags: ['vi'],
    encodings: ['windows-1258'],
    letters: '\u0301\u0323\u0300ôêđư\u0309àáơâ\u0303óíăúùéè',
    never:
      /[fjwz]|.đ|[aeiouyôêưàáơâóíăúùéè]\p{M}?[b-df-hk-np-tvx]+[aeiouyôêưàáơâóíăúùéè]|[bdklqrsvx]$|(?<![aeiouyôêươâă])\p{M}/u,
  },
];

const CYRILLIC_NEVER = /^[ьы]|[аеиоуыэюяіїєйь][ьы]|[бвгджзклмнпрстфхцчшщ]{6}|[бвгджзклмнпрстфхцчшщ]й|йй/;

const otherScripts: Language[] = [
  {
    tags: ['ru', 'kk', 'ky', 'mn', 'tg'],
    encodings: CYRILLIC,
    letters: 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё',
    never: new RegExp(`${CYRILLIC_NEVER.source}|ъ(?![еёюя])|^ъ|[жшчщ]ы|[чщ][яю]|^й[^оеа]`),
  },
  { tags: ['uk'], encodings: CYRILLIC, letters: 'оаніивретскдлупмязьбгчйхцїжюшєфщґ', never: CYRILLIC_NEVER },
  { tags: ['be'], encodings: CYRILLIC, letters: 'аніырелксятвдоумпзцўчбгьэйхшжюёф', never: CYRILLIC_NEVER },
  {
    tags: ['bg'],
    encodings: CYRILLIC,
    letters: 'аеиотнрсвлкдпмзъягубчцжйщхфшюь',
    never: /ь(?!о)|[аеиоуъ]ъ|ъ$/,
  },
  { tags: ['sr', 'mk'], encodings: CYRILLIC, letters: 'аиоенрстукдвјмплзгбчшцћњжљхфђџќѓѕ' },
  {
    tags: ['el'],
    encodings: ['windows-1253', 'iso-8859-7', 'ibm737'],
    letters: 'αοετνιρσκπημυςλίόάέγδήωχθύφώβξζψϊΐϋΰ',
    never: /ς.|[άέήίόύώ].*[άέήίόύώ].*[άέήίόύώ]|^[^αεηιουω]+[ϊϋ]/,
  },
  {
    tags: ['he', 'yi'],
    encodings: ['windows-1255'],
    letters: 'יוהלמרתבאשנעםדקחפסכגטןצזךףץ\u05b7\u05b8\u05bc\u05b4\u05b0\u05b6\u05b5\u05b9',
    never: /[ךםןףץ]\p{L}|..[מנ]$/u,
  },
  {
    tags: ['ar'],
    encodings: ['windows-1256', 'iso-8859-6'],
    letters: 'اليمونرتبةدعسفهكقأحجصطخإشىضزذثغئءظؤآ\u064b\u0651\u064f\u064e\u0650ـ',
    never: /[ةى]\p{L}|^[ةىئؤ\p{M}]/u,
  },
  {
    tags: ['fa', 'ur'],
    encodings: ['windows-1256'],
    letters: 'ايردنهومتبسشکلزكفگخعقپجحآصطچضظغذثژئأءےہںھٹڈڑ',
  },
  {
    tags: ['th'],
    encodings: ['windows-874'],
    letters: 'านร่กอเงม้ัยวีลดทิตสะบปคหแพขไจุใชู็ื์โำผึถศซณธษญภฟฐฉๆฝฤฮ๊ฏฎฒ๋ฬฑฆฯฌ',
    never:
      /^[\p{M}ะาำ]|[a-z][ก-๙](?![ก-๙])|(?<![ก-๙])[ก-๙][a-z]|[เแโใไ](?![ก-ฮ])|[^ก-ฮ][\u0e31\u0e34-\u0e39\u0e47]|(?:[ะาำ]|[\u0e48-\u0e4b])[\u0e48-\u0e4b]|(?:[ะา]|[\u0e31\u0e34-\u0e39])า/u,
  },
  {
    tags: ['ja'],
    encodings: ['shift_jis', 'euc-jp'],
    letters:
      '日本人大年中会国出東京一上事時新行者見分生前後間市発表場合内定高手学自社長金今地方選対政首相経済天気雨県部田山川開決勝戦報道',
    everyday: ['euc-jp', 0xb0a1, 0xcfd3],
  },
  {
    tags: ['zh'],
    encodings: ['gb18030'],
    letters:
      '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心本前开但因只从想实日新北京海市政府公司文名无',
    everyday: ['gb18030', 0xb0a1, 0xd7f9],
  },
  {
    tags: ['zh', 'yue'],
    encodings: ['big5'],
    letters:
      '的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作裡用道行所然家種事成方多經麼去法學如都同現當沒動面起看定天分還進好小部其些主樣理心本前開但因只從想實日新北台灣市政府公司文名無',
    everyday: ['big5', 0xa440, 0xc67e],
  },
  {
    tags: ['ko'],
    encodings: ['euc-kr'],
    letters:
      '이다는의에을를가하고지한로기서사은도리자대시어수정인일나있니습아해부전적국으상제보주장들그라구것과게원동소성여만우경화면위공비계신문마요세오연개중내회선할학무미조방안용발울민김박',
    everyday: ['euc-kr', 0xb0a1, 0xc8fe],
  },
];

export const WESTERN_LANGUAGES: readonly Language[] = western;

export const LANGUAGES: readonly Language[] = [...western, ...northern, ...otherLatin, ...otherScripts];
