// How likely each Chinese, Japanese or Korean character is. Their encodings share nearly all their pairs of bytes, so
// it takes the commonness of the characters to tell them apart.
import { upTo } from "../../../base/numbers.js";
import { type CodePage, decodeCodePage } from "../code-pages.js";

export interface Script {
  /** A few hundred characters that make up most of any text. */
  readonly commonest: string;
  /** Each standard keeps its few thousand everyday characters together, under these first bytes. */
  readonly everyday: { readonly page: CodePage; readonly firstLead: number; readonly lastLead: number };
  readonly hasKana?: boolean;
}

export const JAPANESE: Script = {
  commonest:
    "日本人一二三四五六七八九十百千万円年月火水木金土曜時分大中小国会社出入上下前後長同自事者行見生地間合業方新場員立開手力問代明動京目通言理体田" +
    "主題意不作用度強公持野以思家世多正安院心界教文元重近考画海売知道集別物使品計死特私始朝運終台広住無真有口少町料工建空急止送切転研足究起着店病質待" +
    "試族銀早映親験英医仕去味写字答夜音注帰古歌買悪図週室歩風紙黒花春赤青館屋色走秋夏習駅洋旅服夕借飲肉貸堂鳥飯勉冬昼茶東西南北名古阪都府県市区村山川" +
    "高円数量額価格商定表示設選択指読書込変更必要可能情報成功失敗値項番号期最初内外部全対関発当気今何来学校電話語男女子果支費収益利産第計様世界",
  everyday: { page: "euc-jp", firstLead: 0xb0, lastLead: 0xcf },
  hasKana: true,
};

const SHARED_CHINESE =
  "的一是不了在人有我他中大上到以要就出也你生能而子那得于着下自之年作用道行所然家事成方多法如都同起看定天分好小部其些主理心她本前但因只想日者意无力它" +
  "把十民第公此已工使情明性知全三又正外高由被很最重物手向文相利二等新己身果加西月合回特代内信表化老世位次度任常先海通教原提立比水名真走各入口平打" +
  "女四五六七八九百千元安少才反受目太量再感建做接必件市期直命山金指克保至形社便空治展科司基非城光放至星京北南州深圳港台品收支售价格入商例示列式字找存";

export const SIMPLIFIED_CHINESE: Script = {
  commonest:
    SHARED_CHINESE +
    "这个们来为国地说时会可对里后过发种经么去学现当没动面还进样开从实军与长机关点业将两间问并应战头体政美见产制话给门儿东声员解论处义几认条系气题活尔更别" +
    "变总电数报结务计管资许统区队决马书则听却达强难权设记类据程边张该规万觉术领确传师观让识带导运销额单称广欢迎请选择输错误标号码项组图录显户网价季份",
  everyday: { page: "gbk", firstLead: 0xb0, lastLead: 0xd7 },
};

export const TRADITIONAL_CHINESE: Script = {
  commonest:
    SHARED_CHINESE +
    "這個們來為國地說時會可對裡後過發種經麼去學現當沒動面還進樣開從實軍與長機關點業將兩間問並應戰頭體政美見產製話給門兒東聲員解論處義幾認條系氣題活爾更別" +
    "變總電數報結務計管資許統區隊決馬書則聽卻達強難權設記類據程邊張該規萬覺術領確傳師觀讓識帶導運銷額單稱廣歡迎請選擇輸錯誤標號碼項組圖錄顯戶網價季份無於內檔案臺雄",
  everyday: { page: "big5", firstLead: 0xa4, lastLead: 0xc6 },
};

export const KOREAN: Script = {
  commonest:
    "이다는의에을하고가지를한로기은서사니도리자시어수대인있나아정으일들해그적스부습합상과제전보주라게만것구요장여할용성없내면되소우동원국화문위거경마않입" +
    "방신무었생비연했계트세파조관학실회치공중된드미오개선모와분간명유러발행작영려터안물야음식저진교당재각같호표데단체년업결말등통때설종법까금산또운력속름크" +
    "출현심바매월울천역품목액량판격합평균번녕십반갑환감남북강광항값택류열프필찾변래최추처본함될됩버키포코타레메디청축양예외건",
  everyday: { page: "euc-kr", firstLead: 0xb0, lastLead: 0xc8 },
};

const [FIRST_TRAIL, FIRST_HIGH_TRAIL, LAST_TRAIL] = [0x40, 0xa1, 0xfe];
const BITS = { kana: 7, punctuation: 7, commonest: 9.5, everyday: 14, wide: 13, halfWidthKana: 7.5, rare: 22 };

const everydayCache = new Map<Script, string>();

function everydayCharacters(script: Script): string {
  const cached = everydayCache.get(script);
  if (cached) return cached;
  const { page, firstLead, lastLead } = script.everyday;
  const firstTrail = page === "big5" ? FIRST_TRAIL : FIRST_HIGH_TRAIL;
  const trails = upTo(LAST_TRAIL + 1).filter((byte) => byte >= firstTrail && (byte < 0x7f || byte >= FIRST_HIGH_TRAIL));
  const pairs = upTo(lastLead - firstLead + 1).flatMap((row) => trails.flatMap((trail) => [firstLead + row, trail]));
  const characters = decodeCodePage(Uint8Array.from(pairs), page);
  everydayCache.set(script, characters);
  return characters;
}

/** The cost of a character past ASCII, in bits. */
export function eastAsianCost(character: string, script: Script): number {
  if (/[\u3000、。，：「」（）！？・]/.test(character)) return BITS.punctuation;
  if (script.hasKana && /[ぁ-んァ-ヶー々]/.test(character)) return BITS.kana;
  if (script.hasKana && /[ｦ-ﾟ]/.test(character)) return BITS.halfWidthKana;
  if (/[！-～￥〈-】〜“”‘’…—※→○●■□★☆─-╋]/.test(character)) return BITS.wide;
  if (script.commonest.includes(character)) return BITS.commonest;
  return everydayCharacters(script).includes(character) ? BITS.everyday : BITS.rare;
}
