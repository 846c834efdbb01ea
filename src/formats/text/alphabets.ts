// The cost of a character in each region's writing, in bits (−log2 of its probability). The figures are rough: they only
// have to rank the decodings of the same bytes, so those for a character of two bytes are about twice as large.

export interface Alphabet {
  isLatin: boolean;
  /** `character` is in lower case, and beyond ASCII. */
  bitsFor(character: string): number;
}

const ONE_BYTE_BITS = { frequent: 4, letter: 8, symbol: 12 };
const TWO_BYTE_BITS = { kana: 7, frequent: 8, everyday: 13, rare: 20 };
const LETTER = /[\p{L}\p{M}]/u;
const KANA = /[ぁ-んァ-ヶー]/;
const HALF_WIDTH_KANA = /[\uff61-\uff9f]/;

/** Frequent in comments and in the names of things to draw: shared forms, then simplified, traditional and Japanese. */
const FREQUENT_HAN =
  '的一是不了在人有我他中大上下左右前小子天空地面板山水火木林森草花石土田沙漠海洋河川湖池波浪泡冰雪雨月日星光影夜春夏秋冬' +
  '白黑红黄青紫金色背景主角城市街道路屋房家窗塔船村竹松果枝根岩洞谷原野虫蝶羊牛犬狗兔狐熊鹿王女男太高多少近古新行走跳落名文字' +
  '图层树叶云风阳鸟鱼猫马龙车门灯楼桥墙远绿蓝动画飞题场园岛雾烟粒这个为国说' +
  '圖層樹葉雲風陽鳥魚貓馬龍車門燈樓橋牆遠紅綠藍動畫飛題場園島霧煙這個為國說' +
  '床桜町壁黒緑竜画像氷砂';
const FREQUENT_HANGUL =
  '가각간갈감강개거건검것게겨결경계고곡골공과관광교구국군굴그극근글금기길꽃나낙난날남내너네노녹논농누눈는늘니다단달담당대더덕도' +
  '독돌동되된두드들등디땅라락란람랑래러레려로록론루류르른를름리린림마막만말망매머먹메면명모목몬무문물미민밀바박반발밤방밭배백버번' +
  '벌법벽변별보복본봄부북분불붕브블비빛사산살상새색생서석선설섬성세소속손솔송수숲스슬습시식신실심아안알암애야약양어언얼업없에엔여' +
  '역연열엽영예오온와왕외요용우운울움원월위유으은을음의이인일임입있잎자작잔장재저적전절점정제조종주중지직진집차창책처천철청체초촌' +
  '추출층치카캐케코크키타탑태터테토통트티파판팔편평포표풀풍프플피하학한할함합해햇행향현형호화환활황회효후흙흰히';

function oneByte(frequent: RegExp, isLatin: boolean): Alphabet {
  return {
    isLatin,
    bitsFor(character) {
      if (frequent.test(character)) return ONE_BYTE_BITS.frequent;
      return LETTER.test(character) ? ONE_BYTE_BITS.letter : ONE_BYTE_BITS.symbol;
    },
  };
}

export const latin = (frequent: RegExp): Alphabet => oneByte(frequent, true);
export const nonLatin = (frequent: RegExp): Alphabet => oneByte(frequent, false);

/** The part of an East Asian standard that holds its everyday characters. */
interface Block {
  encoding: string;
  firstBytes: [from: number, to: number];
  minSecondByte: number;
}

function charactersIn({ encoding, firstBytes: [from, to], minSecondByte }: Block): Set<string> {
  const bytes: number[] = [];
  for (let first = from; first <= to; first++) {
    for (let second = minSecondByte; second < 0xff; second++) bytes.push(first, second);
  }
  return new Set(new TextDecoder(encoding).decode(Uint8Array.from(bytes)));
}

function twoByte(frequent: string, everydayBlock: Block): Alphabet {
  let everyday: Set<string> | undefined;
  return {
    isLatin: false,
    bitsFor(character) {
      everyday ??= charactersIn(everydayBlock);
      if (!everyday.has(character)) return TWO_BYTE_BITS.rare;
      return frequent.includes(character) ? TWO_BYTE_BITS.frequent : TWO_BYTE_BITS.everyday;
    },
  };
}

export const simplifiedChinese = twoByte(FREQUENT_HAN, {
  encoding: 'gbk',
  firstBytes: [0xb0, 0xd7],
  minSecondByte: 0xa1,
});
export const traditionalChinese = twoByte(FREQUENT_HAN, {
  encoding: 'big5',
  firstBytes: [0xa4, 0xc5],
  minSecondByte: 0x40,
});
export const korean = twoByte(FREQUENT_HANGUL, { encoding: 'euc-kr', firstBytes: [0xb0, 0xc8], minSecondByte: 0xa1 });

const kanji = twoByte(FREQUENT_HAN, { encoding: 'shift_jis', firstBytes: [0x88, 0x98], minSecondByte: 0x40 });
export const japanese: Alphabet = {
  isLatin: false,
  bitsFor(character) {
    if (KANA.test(character)) return TWO_BYTE_BITS.kana;
    return HALF_WIDTH_KANA.test(character) ? ONE_BYTE_BITS.letter : kanji.bitsFor(character);
  },
};
