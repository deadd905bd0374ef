// Generated from Unicode CLDR by `npm run generate`. Do not edit.
//
// UNICODE LICENSE V3
//
// COPYRIGHT AND PERMISSION NOTICE
//
// Copyright © 2004-2026 Unicode, Inc.
//
// NOTICE TO USER: Carefully read the following legal agreement. BY
// DOWNLOADING, INSTALLING, COPYING OR OTHERWISE USING DATA FILES, AND/OR
// SOFTWARE, YOU UNEQUIVOCALLY ACCEPT, AND AGREE TO BE BOUND BY, ALL OF THE
// TERMS AND CONDITIONS OF THIS AGREEMENT. IF YOU DO NOT AGREE, DO NOT
// DOWNLOAD, INSTALL, COPY, DISTRIBUTE OR USE THE DATA FILES OR SOFTWARE.
//
// Permission is hereby granted, free of charge, to any person obtaining a
// copy of data files and any associated documentation (the "Data Files") or
// software and any associated documentation (the "Software") to deal in the
// Data Files or Software without restriction, including without limitation
// the rights to use, copy, modify, merge, publish, distribute, and/or sell
// copies of the Data Files or Software, and to permit persons to whom the
// Data Files or Software are furnished to do so, provided that either (a)
// this copyright and permission notice appear with all copies of the Data
// Files or Software, or (b) this copyright and permission notice appear in
// associated Documentation.
//
// THE DATA FILES AND SOFTWARE ARE PROVIDED "AS IS", WITHOUT WARRANTY OF ANY
// KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
// MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT OF
// THIRD PARTY RIGHTS.
//
// IN NO EVENT SHALL THE COPYRIGHT HOLDER OR HOLDERS INCLUDED IN THIS NOTICE
// BE LIABLE FOR ANY CLAIM, OR ANY SPECIAL INDIRECT OR CONSEQUENTIAL DAMAGES,
// OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS,
// WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION,
// ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF THE DATA
// FILES OR SOFTWARE.
//
// Except as contained in this notice, the name of a copyright holder shall
// not be used in advertising or otherwise to promote the sale, use or other
// dealings in these Data Files or Software without prior written
// authorization of the copyright holder.
//
// SPDX-License-Identifier: Unicode-3.0

/** A row for each language: its code, `*` if modern, then the keys of each month. `+` continues the key before. */
export const MONTH_TABLE: string = `aa|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ab|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
af*|jan;+uarie|feb;+ruarie|maart;mrt|apr;+il|mei|jun;+ie|jul;+ie|aug;+ustus|sep;+tember|okt;+ober|nov;+ember|des;+ember
agq|ndzɔ̀ŋɔ̀nùm;nùm|kɨz;ndzɔ̀ŋɔ̀kɨ̀zùʔ|ndzɔ̀ŋɔ̀tɨ̀dʉ̀ghà;tɨd|ndzɔ̀ŋɔ̀tǎafʉ̄ghā;taa|ndzɔ̀ŋèsèe;see|ndzɔ̀ŋɔ̀nzùghò;nzu|dum;ndzɔ̀ŋɔ̀dùmlo|fɔe;ndzɔ̀ŋɔ̀kwîfɔ̀e|dzu;ndzɔ̀ŋɔ̀tɨ̀fʉ̀ghàdzughù|lɔm;ndzɔ̀ŋɔ̀ghǔuwelɔ̀m|kaa;ndzɔ̀ŋɔ̀chwaʔàkaa wo|fwo;ndzɔ̀ŋèfwòo
ak*|ɔpɛpɔn|ɔgyefoɔ|ɔbɛnem|oforisuo|kɔtɔnimma|ayɛwohomumu|kutawonsa|ɔsanaa|ɛbɔ|ahinime|obubuo|ɔpɛnimma
am*|ጃን;+ዋሪ|ፌብ;+ሩዋሪ|ማርች|ኤፕሪ;+ል|ሜይ|ጁን|ጁላይ|ኦገስ;+ት|ሴፕቴ;+ምበር|ኦክቶ;+በር|ኖቬም;+በር|ዲሴም;+በር
an|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ann|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
apc|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ar*|جانفي;كانون الثاني;يناير|شباط;فبراير;فيفري|آذار;مارس|أبريل;أفريل;إبريل;نيسان|أيار;ماي;+و|جوان;حزيران;يونيو|تموز;جويلية;يوليو;+ز|آب;أغسطس;أغشت;أوت;غشت|أيلول;سبتمبر;شتمبر;شتنبر|أكتوبر;تشرين الأول|تشرين الثاني;نوفمبر;نونبر|دجمبر;دجنبر;ديسمبر;كانون الأول
arn|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
as*|জানু;+ৱাৰী|ফেব্ৰু;+ৱাৰী|মাৰ্চ|এপ্ৰিল|মে'|জুন|জুলাই|আগ;+ষ্ট|ছেপ্তে;+ম্বৰ|অক্টো;+বৰ|নৱে;+ম্বৰ|ডিচে;+ম্বৰ
asa|jan;+uari|feb;+ruari|mac;+hi|apr;+ili|mei|jun;+i|jul;+ai|ago;+sti|sep;+temba|okt;+oba|nov;+emba|dec;desemba
ast|de xineru;xin;+eru|de febreru;feb;+reru|de marzu;mar;+zu|abr;+il;d'abril|de mayu;may;+u|de xunu;xun;+u|de xunetu;xnt;xunetu|ago;+stu;d'agostu|de setiembre;set;+iembre|d'ochobre;och;+obre|de payares;pay;+ares|avi;+entu;d'avientu
az*|m01;yan;+var;јан;+вар|fev;+ral;m02;фев;+рал|m03;mar;+t;мар;+т|apr;+el;m04;апр;+ел|m05;may;май|iyn;iyun;m06;ијн;ијун|iyl;iyul;m07;ијл;ијул|avq;+ust;m08;авг;+уст|m09;sen;+tyabr;сен;+тјабр|m10;okt;+yabr;окт;+јабр|m11;noy;+abr;ној;+абр|dek;+abr;m12;дек;+абр
ba*|ғин;+уар|фев;+раль|мар;+т|апр;+ель|май|июн;+ь|июл;+ь|авг;+уст|сент;+ябрь|окт;+ябрь|нояб;+рь|дек;+абрь
bal|jan;+wari;m01|m02;par;+wari|m03;már;+ch|apr;+él;m04|m05;mai|jun;m06|jól;+ái;m07|aga;+st;m08|m09;sat;+ambar|akt;+ubar;m10|m11;naw;+ambar|das;+ambar;m12
bas|kɔn;+dɔŋ|mac;màcɛ̂l|mat;màtùmb|mto;màtop|mpu;m̀puyɛ|hil;hìlòndɛ̀|nje;njèbà|hik;hìkaŋ|dip;dìpɔ̀s|bio;bìòôm|may;màyɛsèp|liɓ;lìbuy li ńyèe
be*|сту;+дзень;студзеня|лют;+ага;люты|сак;+авік;+а|кра;+савік;+а|май;мая|чэр;+вень;чэрвеня|ліп;+ень;ліпеня|жні;+вень;жніўня|вер;+асень;верасня|кас;+трычнік;+а|ліс;+тапад;+а|сне;+жань;снежня
bem|jan;+uari|feb;+ruari|mac;+hi|epr;+eo|mei|jun;+i|jul;+ai|oga;+sti|sep;+temba|okt;+oba|nov;+emba|dis;+emba
bew|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
bez|hut;pa mwedzi gwa hutala|pa mwedzi gwa wuvili;vil|dat;pa mwedzi gwa wudatu|pa mwedzi gwa wutai;tai|han;pa mwedzi gwa wuhanu|pa mwedzi gwa sita;sit|pa mwedzi gwa saba;sab|nan;pa mwedzi gwa nane|pa mwedzi gwa tisa;tis|kum;pa mwedzi gwa kumi|kmj;pa mwedzi gwa kumi na moja|kmb;pa mwedzi gwa kumi na mbili
bg*|яну;+ари|фев;+руари|март|апр;+ил|май|юни|юли|авг;+уст|сеп;+тември|окт;+омври|ное;+мври|дек;+ември
bgc|जनवरी|फरवरी|मार्च|अप्रैल|मई|जून|जुलाई|अगस्त|सितम्बर|अक्टूबर|नवम्बर|दिसंबर
bgn|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
bho|जनवरी|फरवरी|मार्च|अप्रैल|मई|जून|जुलाई|अगस्त|सितम्बर|अक्टूबर|नवंबर|दिसंबर
blo|kaw;ɩjikawǝrka kaŋɔrɔ|kpa;ɩjikpaka kaŋɔrɔ|arɛ́cika kaŋɔrɔ;ci|njɩbɔ nɖʊka kaŋɔrɔ;ɖʊ|acafʊnɖuka kaŋɔrɔ;ɖu5|anɔɔɖuka kaŋɔrɔ;ɖu6|alàlaka kaŋɔrɔ;la|kǝu;ɩjikǝuka kaŋɔrɔ|abofʊmka kaŋɔrɔ;fʊm|cim;ɩjicimka kaŋɔrɔ|acapomka kaŋɔrɔ;pom|anɔɔbʊnka kaŋɔrɔ;bʊn
blt|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
bm|m01;zan;+wuye|feb;+uruye;m02|m03;mar;+isi|awi;+rili;m04|m05;mɛ|m06;zuw;+ɛn|m07;zul;+uye|m08;uti|m09;sɛt;+anburu|m10;ɔku;+tɔburu|m11;now;+anburu|des;+anburu;m12
bn*|জানু;+য়ারি|ফেব;+্রুয়ারি|মার্চ|এপ্রি;+ল|মে|জুন|জুল;+াই|আগ;+স্ট|সেপ;+্ট;+েঃ;সেপ্টেম্বর|অক্টো;+ঃ;অক্টোবর|নভে;+ঃ;নভেম্বর|ডিসে;+ঃ;ডিসেম্বর
bo|ཟླ་༡;ཟླ་བ་དང་པོ;+་|ཟླ་༢;ཟླ་བ་གཉིས་པ;+་|ཟླ་༣;ཟླ་བ་གསུམ་པ;+་|ཟླ་༤;ཟླ་བ་བཞི་པ;+་|ཟླ་༥;ཟླ་བ་ལྔ་པ;+་|ཟླ་༦;ཟླ་བ་དྲུག་པ;+་|ཟླ་༧;ཟླ་བ་བདུན་པ;+་|ཟླ་༨;ཟླ་བ་བརྒྱད་པ;+་|ཟླ་༩;ཟླ་བ་དགུ་པ;+་|ཟླ་༡༠;ཟླ་བ་བཅུ་པ;+་|ཟླ་༡༡;ཟླ་བ་བཅུ་གཅིག་པ;+་|ཟླ་༡༢;ཟླ་བ་བཅུ་གཉིས་པ;+་
bqi|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
br|gen;+ver|c'hwe;+vrer|meur;+zh|ebr;+el|mae|mezh;+even|goue;+re|eost|gwen;+golo|here|du|kerzu;kzu
brx|जान;+ुवारी|फेब;+्रूवारी|मार्च|एप्रि;+ल|मे|जुन|जुल;+ाई|आग;+ष्ट|सेप;+्थेम्बर|अक्ट';+बर|नवे;+म्बर|डिसे;+म्बर
bs*|jan;+uar;јан;+уар|feb;+ruar;феб;+руар|mar;+t;мар;+т|apr;+il;апр;+ил|maj;мај|jun;+i;јун;+и|jul;+i;јул;+и|aug;+ust;ауг;+уст|sep;+tembar;сеп;+тембар|okt;+obar;окт;+обар|nov;+embar;нов;+ембар|dec;+embar;дец;+ембар
bss|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
bua|нэгэдүгээр һара|хоёрдугаар һара|гурбадугаар һара|дүрбэдүгээр һара|табадугаар һара|зургадугаар һара|долодугаар һара|наймадугаар һара|юһэдүгээр һара|арбадугаар һара|арбан нэгэдүгээр һара|арбан хоёрдугаар һара
byn|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ca*|de gen;+er;gen;+er|de febr;+er;febr;+er|de març;març|abr;+il;d'abr;+il|de maig;maig|de juny;juny|de jul;+iol;jul;+iol|ag;+ost;d'ag;+ost|de set;+embre;set;+embre|d'oct;+ubre;oct;+ubre|de nov;+embre;nov;+embre|de des;+embre;des;+embre
cad|cháykáhday haˀimay|tsahkápbiˀ|wánit|háshnihtiˀtiˀ|háshnih haˀimay|háshnihtsiˀ|násˀahˀatsus|dahósikah nish|híisikah nish|nípbaatiˀtiˀ|nípbaa haˀimay|cháykáhdaytiˀtiˀ
cch|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ccp|𑄎𑄚𑄪;+𑄠𑄢𑄨|𑄜𑄬𑄛𑄴;+𑄝𑄳𑄢𑄪𑄠𑄢𑄨|𑄟𑄢𑄴𑄌𑄧|𑄃𑄬𑄛𑄳𑄢𑄨𑄣𑄴|𑄟𑄬|𑄎𑄪𑄚𑄴|𑄎𑄪𑄣𑄭|𑄃𑄉𑄧𑄌𑄴𑄑𑄴|𑄥𑄬𑄛𑄴𑄑𑄬𑄟𑄴𑄝𑄧𑄢𑄴|𑄃𑄧𑄇𑄴𑄑𑄬𑄝𑄧𑄢𑄴;𑄃𑄧𑄇𑄴𑄑𑄮𑄝𑄧𑄢𑄴|𑄚𑄧𑄞𑄬𑄟𑄴𑄝𑄧𑄢𑄴|𑄓𑄨𑄥𑄬𑄟𑄴𑄝𑄢𑄴;𑄓𑄨𑄥𑄬𑄟𑄴𑄝𑄧𑄢𑄴
ce|янв;+арь|фев;+раль|мар;+т|апр;+ель|май|июн;+ь|июл;+ь|авг;+уст|сен;+тябрь|окт;+ябрь|ноя;+брь|дек;+абрь
ceb|ene;+ro|peb;+rero|mar;+so|abr;+il|may;+o|hun;+yo|hul;+yo|ago;+sto|sep;+tiyembre|okt;+ubre|nob;+yembre|dis;+yembre
cgg|kbz;okwokubanza|kbr;okwakabiri|kst;okwakashatu|kkn;okwakana|ktn;okwakataana|kmk;okwamukaaga|kms;okwamushanju|kmn;okwamunaana|kmw;okwamwenda|kkm;okwaikumi|knk;okwaikumi na kumwe|knb;okwaikumi na ibiri
cho|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
chr*|ᎤᏃ;+ᎸᏔᏅ|ᎧᎦ;+Ꮅ|ᎠᏅ;+Ᏹ|ᎧᏬ;+Ꮒ|ᎠᏂ;+ᏍᎬᏘ|ᏕᎭ;+ᎷᏱ|ᎫᏰ;+ᏉᏂ|ᎦᎶ;+Ꮒ|ᏚᎵ;+ᏍᏗ|ᏚᏂ;+ᏅᏗ|ᏅᏓ;+ᏕᏆ|ᎥᏍ;+ᎩᏱ
cic|hashi' ammo'na'|hashi' atoklo'|hashi' atochchí'na'|iiplal|mih|choon|choola|akaas|siptimpa'|aaktopa'|nofimpa'|tiisimpa'
ckb|کانوونی دووەم|شوبات|ئازار|نیسان|ئایار|حوزەیران|تەمووز|ئاب|ئەیلوول|تشرینی یەکەم|تشرینی دووەم|کانونی یەکەم
co|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
cop|m01;ⲓ̅ⲁ̅ⲛ̅;ⲓⲁⲛⲟⲩⲁ̀ⲣⲓⲟⲥ|m02;ⲫ̅ⲉ̅ⲃ̅;ⲫⲉⲃⲣⲟⲩⲁ̀ⲣⲓⲟⲥ|m03;ⲙ̅ⲁ̅ⲣ̅;ⲙⲁⲣⲧⲟⲥ|m04;ⲁ̀ⲡⲣⲓⲗⲓⲟⲥ;ⲁ̅ⲡ̅ⲣ̅|m05;ⲙ̅ⲁ̅ⲓ̅;ⲙⲁⲓⲟⲥ|m06;ⲓ̅ⲩ̅ⲛ̅;ⲓⲟⲩⲛⲓⲟⲥ|m07;ⲓ̅ⲩ̅ⲗ̅;ⲓⲟⲩⲗⲓⲟⲥ|m08;ⲁ̅ⲩ̅ⲅ̅;ⲁⲩⲅⲟⲩⲥⲧⲟⲥ|m09;ⲥ̅ⲉ̅ⲡ̅;ⲥⲉⲡⲧⲉⲙⲃⲣⲓⲟⲥ|m10;ⲟ̀ⲕⲧⲟⲙⲃⲣⲓⲟⲥ;ⲟ̅ⲕ̅ⲧ̅|m11;ⲛ̅ⲟ̅ⲉ̅;ⲛⲟⲉⲙⲃⲣⲓⲟⲥ|m12;ⲇ̅ⲉ̅ⲕ̅;ⲇⲉⲕⲉⲙⲃⲣⲓⲟⲥ
cs*|led;+en;ledna|úno;+r;+a|bře;+zen;března|dub;+en;dubna|kvě;+ten;května|červen;června;čvn|července;červenec;čvc|srp;+en;srpna|zář;+í|říj;+en;října|lis;+topad;+u|pro;+since;prosinec
csw|ᐅᒉᒥᑮᓯᑳᐏᐲᓯᒼ|ᐸᐚᐦᒐᑭᓇᓰᐢ|ᒥᑭᓯᐏᐲᓯᒼ|ᓂᐢᑭᐲᓯᒼ|ᐊᓃᑭᐲᓯᒼ|ᐚᐏᐲᓯᒼ|ᐹᐢᑲᐦᐋᐏᐲᓯᒼ|ᐅᐸᐦᐅᐏᐲᓯᒼ|ᓄᒌᑐᐏᐲᓯᒼ|ᐱᓈᐢᑯᐏᐲᓯᒼ|ᐋᕽᐘᑎᓄᐏᐲᓯᒼ|ᒪᑯᓭᑮᓭᑳᐏᐲᓯᒼ
cu|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
cv*|кӑр;+лач|нар;+ӑс|пуш|ака|ҫу|ҫӗрт;+ме|утӑ|ҫур;+ла|авӑн|юпа|чӳк|раш;+тав
cy*|ion;+awr|chw;+ef;+ror|maw;+rth|ebr;+ill|mai|meh;+efin|gor;+ff;+ennaf|awst|medi|hyd;+ref|tach;+wedd|rhag;+fyr
da*|jan;+uar|feb;+ruar|mar;+ts|apr;+il|maj|jun;+i|jul;+i|aug;+ust|sep;+tember|okt;+ober|nov;+ember|dec;+ember
dav|imb;mori ghwa imbiri|kaw;mori ghwa kawi|kad;mori ghwa kadadu|kan;mori ghwa kana|kas;mori ghwa kasanu|kar;mori ghwa karandadu|mfu;mori ghwa mfungade|mori ghwa wunyanya;wun|ike;mori ghwa ikenda|iku;mori ghwa ikumi|imw;mori ghwa ikumi na imweri|iwi;mori ghwa ikumi na iwi
de*|jaenner;jan;+uar;jän;+ner|feb;+ruar|maerz;mrz;mär;+z|apr;+il|mai|jun;+i|jul;+i|aug;+ust|sep;+t;+ember|okt;+ober|nov;+ember|dez;+ember
dje|žan;+wiye|fee;+wiriye|mar;+si|awi;+ril|me|žuw;+eŋ|žuy;+ye|ut|sek;+tanbur|okt;+oobur|noo;+wanbur|dee;+sanbur
doi|जन;+वरी|फर;+वरी|मार्च|अप्रैल|मेई|जून|जुलाई|अग;+स्त|सित;+ंबर|अक्तू;+बर|नव;+ंबर|दिस;+ंबर
dsb*|jan;+uar;+a|feb;+ruar;+a|měr;+c;+a|apr;+yl;+a|maj;+a|jun;+ij;+a|jul;+ij;+a|awg;+ust;+a|sep;+tember;septembra|okt;+ober;oktobra|now;+ember;nowembra|dec;+ember;decembra
dua|di;+mɔ́di|ŋgɔn;+dɛ|sɔŋ;+ɛ|diɓ;+áɓá|emi;+asele|esɔ;+pɛsɔpɛ|mad;+iɓɛ́díɓɛ́|diŋ;+gindi|nyɛt;+ɛki|may;+ésɛ́|tin;+íní|elá;+ŋgɛ́
dv|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
dyo|sa;+nvie|fe;fébirie|ma;+rs|ab;+uril|me;+e|su;+eŋ|sú;+uyee|ut|se;+ttembar|ok;+tobar|no;+vembar|de;disambar
dz|ཟླ་༡;ཟླ་དངཔ་;སྤྱི་ཟླ་དངཔ་|ཟླ་༢;ཟླ་གཉིས་པ་;སྤྱི་ཟླ་གཉིས་པ་|ཟླ་༣;ཟླ་གསུམ་པ་;སྤྱི་ཟླ་གསུམ་པ་|ཟླ་༤;ཟླ་བཞི་པ་;སྤྱི་ཟླ་བཞི་པ|ཟླ་༥;ཟླ་ལྔ་པ་;སྤྱི་ཟླ་ལྔ་པ་|ཟླ་༦;ཟླ་དྲུག་པ;སྤྱི་ཟླ་དྲུག་པ|ཟླ་༧;ཟླ་བདུན་པ་;སྤྱི་ཟླ་བདུན་པ་|ཟླ་༨;ཟླ་བརྒྱད་པ་;སྤྱི་ཟླ་བརྒྱད་པ་|ཟླ་༩;ཟླ་དགུ་པ་;སྤྱི་ཟླ་དགུ་པ་|ཟླ་༡༠;ཟླ་བཅུ་པ་;སྤྱི་ཟླ་བཅུ་པ་|ཟླ་༡༡;ཟླ་བཅུ་གཅིག་པ་;སྤྱི་ཟླ་བཅུ་གཅིག་པ་|ཟླ་༡༢;ཟླ་བཅུ་གཉིས་པ་;སྤྱི་ཟླ་བཅུ་གཉིས་པ་
ebu|mbe;mweri wa mbere|kai;mweri wa kaĩri|kat;mweri wa kathatũ|kan;mweri wa kana|gat;mweri wa gatano|gan;mweri wa gatantatũ|mug;mweri wa mũgwanja|knn;mweri wa kanana|ken;mweri wa kenda|iku;mweri wa ikũmi|imw;mweri wa ikũmi na ũmwe|igi;mweri wa ikũmi na kaĩrĩ
ee|dzove;dzv|dzd;dzodze|ted;+oxe|afɔ;+fĩe|dam;+e|mas;+a|sia;+mlɔm|dea;+siamime|any;+ɔnyɔ|kel;+e|ade;+ɛmekpɔxe|dzm;dzome
el*|ιαν;+ουάριοσ;ιανουαρίου|φεβ;+ρουάριοσ;φεβρουαρίου|μάρ;+τιοσ;μαρ;+τίου|απρ;+ίλιοσ;απριλίου|μάι;+οσ;μαΐ;+ου|ιουν;+ίου;ιούν;+ιοσ|ιουλ;+ίου;ιούλ;+ιοσ|αυγ;+ούστου;αύγ;+ουστοσ;αὐγ;+ούστου;αὔγουστοσ|σεπ;+τέμβριοσ;σεπτεμβρίου|οκτ;+ωβρίου;οκτώβριοσ;ὀκτ;+ωβρίου;ὀκτώβριοσ|νοέ;+μβριοσ;νοε;+μβρίου|δεκ;+έμβριοσ;δεκεμβρίου
en*|jan;+uary;·𐑡𐑨;+𐑙𐑘𐑭𐑢𐑺𐑰;𐐾𐐰𐑌;+𐐷𐐭𐐯𐑉𐐨|feb;+ruary;·𐑓𐑧;+𐑚𐑘𐑵𐑢𐑺𐑰;𐑁𐐯𐐺;+𐑉𐐭𐐯𐑉𐐨|mar;+ch;·𐑥𐑸;+𐑗;𐑋𐐪𐑉;+𐐽|apr;+il;·𐑱𐑐;+𐑮𐑭𐑤;𐐩𐐹𐑉;+𐐮𐑊|may;·𐑥𐑱;𐑋𐐩|jun;+e;·𐑡𐑵;+𐑯;𐐾𐐭𐑌|jul;+y;·𐑡𐑫;+𐑤𐑲;𐐾𐐭𐑊;+𐐴|aug;+ust;·𐑪𐑜;+𐑭𐑕𐑑;𐐪𐑀;+𐐲𐑅𐐻|sep;+t;+ember;·𐑕𐑧;+𐑐𐑑𐑧𐑥𐑚𐑸;𐑅𐐯𐐹;+𐐻𐐯𐑋𐐺𐐲𐑉|oct;+ober;·𐑷𐑒;+𐑑𐑴𐑚𐑸;𐐱𐐿𐐻;+𐐬𐐺𐐲𐑉|nov;+ember;·𐑯𐑴;+𐑝𐑧𐑥𐑚𐑸;𐑌𐐬𐑂;+𐐯𐑋𐐺𐐲𐑉|dec;+ember;·𐑛𐑭;+𐑕𐑧𐑥𐑚𐑸;𐐼𐐨𐑅;+𐐯𐑋𐐺𐐲𐑉
eo|jan;+uaro|feb;+ruaro|mar;+to|apr;+ilo|maj;+o|jun;+io|jul;+io|aŭg;+usto|sep;+tembro|okt;+obro|nov;+embro|dec;+embro
es*|ene;+ro|feb;+rero|mar;+zo|abr;+il|may;+o|jun;+io|jul;+io|ago;+sto|sep;+t;+iembre;set;+iembre|oct;+ubre|nov;+iembre|dic;+iembre
et*|jaan;+uar|veebr;+uar|märts|apr;+ill|mai|juuni|juuli|aug;+ust|sept;+ember|okt;+oober|nov;+ember|dets;+ember
eu*|urt;+arrila|ots;+aila|mar;+txoa|api;+rila|mai;+atza|eka;+ina|uzt;+aila|abu;+ztua|ira;+ila|urr;+ia|aza;+roa|abe;+ndua
ewo|ngo;ngɔn osú|ngb;ngɔn bɛ̌|ngl;ngɔn lála|ngn;ngɔn nyina|ngt;ngɔn tána|ngs;ngɔn saməna|ngz;ngɔn zamgbála|ngm;ngɔn mwom|nge;ngɔn ebulú|nga;ngɔn awóm|ngad;ngɔn awóm ai dziá|ngab;ngɔn awóm ai bɛ̌
fa*|جنو;+ری;ژانویه;+ٔ|فبروری;فوریه;+ٔ|مارس;مارچ|آوریل;اپریل|مه;+ٔ;می|جون;ژوئن|جول;+ای;ژوئیه;+ٔ|اوت;اگست|سپتامبر;سپتمبر|اکتبر;اکتوبر|نوامبر;نومبر|دسامبر;دسم;+بر
ff|sii;+lo;𞤧𞤭𞥅𞤤;+𞤮|col;+te;𞤷𞤮𞤤;+𞤼𞤮|mbo;+oy;𞤲𞤦𞤮𞥅𞤴;+𞤮|see;+ɗto;𞤧𞤫𞥅𞤼;+𞤮|duu;+jal;𞤣𞤵𞥅𞤶;+𞤮|kor;+se;𞤳𞤮𞤪;+𞤧𞤮|mor;+so;𞤥𞤮𞤪;+𞤧𞤮|juk;+o;𞤶𞤵𞤳;+𞤮|siilto;slt;𞤧𞤭𞤤;+𞤼𞤮|yar;+komaa;𞤴𞤢𞤪;+𞤳𞤮|jol;+al;𞤶𞤮𞤤;+𞤮|bow;+te;𞤦𞤮𞤱;+𞤼𞤮
fi*|tammi;+kuu;+ta|helmi;+kuu;+ta|maalis;+kuu;+ta|huhti;+kuu;+ta|touko;+kuu;+ta|kesä;+kuu;+ta|heinä;+kuu;+ta|elo;+kuu;+ta|syys;+kuu;+ta|loka;+kuu;+ta|marras;+kuu;+ta|joulu;+kuu;+ta
fil*|ene;+ro|peb;+rero|mar;+so|abr;+il|may;+o|hun;+yo|hul;+yo|ago;+sto|set;+yembre|okt;+ubre|nob;+yembre|dis;+yembre
fo|jan;+uar|feb;+ruar|mar;+s|apr;+íl|mai|jun;+i|jul;+i|aug;+ust|sep;+tember|okt;+ober|nov;+ember|des;+ember
fr*|jan;+v;+ier|fév;+r;+ier|mar;+s|avr;+il|mai|jui;+n|juil;+l;+et|août|sept;+embre|oct;+obre|nov;+embre|déc;+embre
frr|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
fur|zen;+âr|fev;+râr|mar;+ç|avr;+îl|mai|jug;+n|lui|avo;+st|set;+embar|otu;+bar|nov;+embar|dic;+embar
fy|jan;+newaris|feb;+rewaris|maart;mrt|apr;+il|maaie;mai|jun;+y|jul;+y|aug;+ustus|sep;+timber|okt;+ober|nov;+imber|des;+imber
ga*|ean;+áir|feabh;+ra|márta|aib;+reán|beal;+taine|meith;+eamh|iúil|lún;+asa|meán fómhair;mfómh|deireadh fómhair;dfómh|samh;+ain|noll;+aig
gaa|aharabata|oflɔ|otsokrikri|abɛibe|agbiɛnaa|otukwajaŋ|maawɛ|manyawale|gbo|antɔŋ|alemle|afuabe
gd*|am faoilleach;dhen fhaoilleach;faoi|an gearran;dhen ghearran;gearr|am màrt;dhen mhàrt;màrt|an giblean;dhen ghiblean;gibl|an cèitean;cèit;dhen chèitean|an t-ògmhios;dhen ògmhios;ògmh|an t-iuchar;dhen iuchar;iuch|an lùnastal;dhen lùnastal;lùna|an t-sultain;dhen t-sultain;sult|an dàmhair;dhen dàmhair;dàmh|an t-samhain;dhen t-samhain;samh|an dùbhlachd;dhen dùbhlachd;dùbh
gez|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
gl*|xan;+eiro|feb;+reiro|mar;+zo|abr;+il|maio|xuño|xul;+lo|ago;+sto|set;+embro|out;+ubro|nov;+embro|dec;+embro
gn|jasyteĩ|jasykõi|jasyapy|jasyrundy|jasypo|jasypoteĩ|jasypokõi|jasypoapy|jasyporundy|jasypa|jasypateĩ|jasypakõi
gsw|jan;+uar|feb;+ruar|mär;+z|apr;+il|mai|jun;+i|jul;+i|aug;+uscht|sep;+tämber|okt;+oober|nov;+ämber|dez;+ämber
gu*|જાન્યુ;+આરી|ફેબ્રુ;+આરી|માર્ચ|એપ્રિલ|મે|જૂન|જુલાઈ|ઑગસ્ટ|સપ્ટે;+મ્બર|ઑક્ટો;+બર|નવે;+મ્બર|ડિસે;+મ્બર
guz|can;chanuari|feb;+urari|mac;+hi|apiriri;apr|mei|jun;+i|chulai;cul|agosti;agt|sep;+temba|okitoba;okt|nob;+emba|dis;+emba
gv|j-guer;jerrey-geuree|t-arree;toshiaght-arree|mayrnt|averil;avrril|boaldyn|m-souree;mean-souree|j-souree;jerrey-souree|luanistyn|m-fouyir;mean-fouyir|j-fouyir;jerrey-fouyir|m-houney;mee houney|m-nollick;mee ny nollick
ha*|jan;+airu;m01|fab;+urairu;m02|m03;mar;+is|afi;+rilu;m04|m05;may;+u|m06;yun;+i|m07;yul;+i|agu;+sta;m08|m09;sat;+umba|m10;okt;+oba|m11;nuw;+amba|dis;+amba;m12
haw|ian;+uali|pep;+eluali|mal;+aki|'ap;+elila|mei|iun;+e|iul;+ai|'au;+kake|kep;+akemapa|'ok;+akopa|now;+emapa|kek;+emapa
he*|ינו';ינואר|פבר';פברואר|מרץ|אפר';אפריל|מאי|יוני|יולי|אוג';אוגוסט|ספט';ספטמבר|אוק';אוקטובר|נוב';נובמבר|דצמ';דצמבר
hi*|jan;+uary;जन;+वरी|feb;+ruary;फ़र;+वरी|mar;+ch;मार्च|apr;+il;अप्रैल|may;मई|jun;+e;जून|jul;+y;जुल;+ाई|aug;+ust;अग;+स्त|sep;+t;+ember;सित;+ंबर|oct;+ober;अक्टू;+बर|nov;+ember;नव;+ंबर|dec;+ember;दिस;+ंबर
hnj|𞄆𞄬|𞄛𞄨𞄱𞄄𞄤𞄲𞄨|𞄒𞄫𞄰𞄒𞄪𞄱|𞄤𞄨𞄱|𞄀𞄪𞄴|𞄛𞄤𞄱𞄞𞄤𞄦|𞄔𞄩𞄴𞄆𞄨𞄰|𞄕𞄩𞄲𞄔𞄄𞄰𞄤|𞄛𞄤𞄱𞄒𞄤𞄰|𞄪𞄱𞄀𞄤𞄴|𞄚𞄦𞄲𞄤𞄚𞄄𞄰𞄫|𞄒𞄩𞄱𞄔𞄬𞄴
hr*|sij;+ečanj;siječnja|velj;+ača;veljače|ožu;+jak;ožujka|tra;+vanj;travnja|svi;+banj;svibnja|lip;+anj;lipnja|srp;+anj;srpnja|kol;+ovoz;+a|ruj;+an;rujna|lis;+topad;+a|stu;+deni;studenoga|pro;+sinac;prosinca
hsb*|jan;+uar;+a|feb;+ruar;+a|měr;+c;+a|apr;+yl;+a|mej;+a;meje|jun;+ij;+a|jul;+ij;+a|awg;+ust;+a|sep;+tember;septembra|okt;+ober;oktobra|now;+ember;nowembra|dec;+ember;decembra
ht|janv;+ier|févr;+ier|mars|avr;+il|mai|juin|juil;+let|août|sept;+embre|oct;+obre|nov;+embre|déc;+embre
hu*|jan;+uár|febr;+uár|márc;+ius|ápr;+ilis|máj;+us|jún;+ius|júl;+ius|aug;+usztus|szept;+ember|okt;+óber|nov;+ember|dec;+ember
hy*|հնվ;հունվար;+ի|փետրվար;+ի;փտվ|մարտ;+ի;մրտ|ապր;+իլ;+ի|մայիս;+ի;մյս|հնս;հունիս;+ի|հլս;հուլիս;+ի|օգոստոս;+ի;օգս|սեպ;+տեմբեր;+ի|հոկ;+տեմբեր;+ի|նոյ;+եմբեր;+ի|դեկ;+տեմբեր;+ի
ia|jan;+uario|feb;+ruario|mar;+tio|apr;+il|mai;+o|jun;+io|jul;+io|aug;+usto|sep;+tembre|oct;+obre|nov;+embre|dec;+embre
id*|jan;+uari|feb;+ruari|mar;+et|apr;+il|mei|jun;+i|jul;+i|agu;+stus|sep;+tember|okt;+ober|nov;+ember|des;+ember
ie|jan;+uar|febr;+uar|mar;+te|apr;+il|may|jun;+io|julí|aug;+ust|sept;+embre|oct;+obre|nov;+embre|dec;+embre
ig*|jen;+ụwarị|feb;+rụwarị|maa;+chị|epr;+eel|mee|jun;juu|jul;+aị|ọgọ;+ọst|sep;+temba|ọkt;+oba|nov;+emba|dis;+emba
ii|ꋍꆪ|ꑍꆪ|ꌕꆪ|ꇖꆪ|ꉬꆪ|ꃘꆪ|ꏃꆪ|ꉆꆪ|ꈬꆪ|ꊰꆪ|ꊯꊪꆪ|ꊰꑋꆪ
io|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
is*|jan;+úar|feb;+rúar|mar;+s|apr;+íl|maí|jún;+í|júl;+í|ágú;+st|sep;+tember|okt;+óber|nóv;+ember|des;+ember
it*|gen;+naio|feb;+braio|mar;+zo|apr;+ile|mag;+gio|giu;+gno|lug;+lio|ago;+sto|set;+tembre|ott;+obre|nov;+embre|dic;+embre
iu|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ja*|1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月
jbo|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
jgo|nduŋmbi saŋ|pɛsaŋ pɛ́pá|pɛsaŋ pɛ́tát|pɛsaŋ pɛ́nɛ́kwa|pɛsaŋ pataa|pɛsaŋ pɛ́nɛ́ntúkú|pɛsaŋ saambá|pɛsaŋ pɛ́nɛ́fɔm|pɛsaŋ pɛ́nɛ́pfúꞌú|pɛsaŋ nɛgɛ́m|pɛsaŋ ntsɔ̌pmɔ́|pɛsaŋ ntsɔ̌ppá
jmc|jan;+uari|feb;+ruari|mac;+hi|apr;+ilyi|mei|jun;+yi|jul;+yai|ago;agusti|sep;+temba|okt;+oba|nov;+emba|des;+emba
jv*|jan;+uari|feb;+ruari|mar;+et|apr;+il|mei|jun;+i|jul;+i|agt;agustus|sep;+tember|okt;+ober|nov;+ember|des;+ember
ka*|იან;+ვარი|თებ;+ერვალი|მარ;+ტი|აპრ;+ილი|მაი;+სი|ივნ;+ისი|ივლ;+ისი|აგვ;+ისტო|სექ;+ტემბერი|ოქტ;+ომბერი|ნოე;+მბერი|დეკ;+ემბერი
kaa|m01;янв;+арь|m02;фев;+раль|m03;мар;+т|m04;апр;+ель|m05;май|m06;июн;+ь|m07;июл;+ь|m08;авг;+уст|m09;сен;+тябрь|m10;окт;+ябрь|m11;ноя;+брь|m12;дек;+абрь
kab|yen;+nayer|fur;fuṛar|meɣ;+res|yeb;+rir|may;+yu|yun;+yu|yul;+yu|ɣuc;+t|cte;+mbeṛ|tub;+eṛ|nun;+embeṛ|duǧ;+embeṛ
kaj|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
kam|mbe;mwai wa mbee|kel;mwai wa kelĩ|ktũ;mwai wa katatũ|kan;mwai wa kana|ktn;mwai wa katano|mwai wa thanthatũ;tha|moo;mwai wa muonza|mwai wa nyaanya;nya|knd;mwai wa kenda|mwai wa ĩkumi;ĩku|mwai wa ĩkumi na ĩmwe;ĩkm|mwai wa ĩkumi na ilĩ;ĩkl
kcg|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
kde|jan;mwedi ntandi|feb;mwedi wa pili|mac;mwedi wa tatu|apr;mwedi wa nchechi|mei;mwedi wa nnyano|jun;mwedi wa nnyano na umo|jul;mwedi wa nnyano na mivili|ago;mwedi wa nnyano na mitatu|mwedi wa nnyano na nchechi;sep|mwedi wa nnyano na nnyano;okt|mwedi wa nnyano na nnyano na u;nov|des;mwedi wa nnyano na nnyano na m
kea|jan;+eru|feb;+reru|mar;+su|abr;+il|mai;+u|jun;+hu|jul;+hu|ago;+stu|set;+enbru|otu;+bru|nuv;+enbru|diz;+enbru
kek|xb'een po|xkab' po|rox po|xkaa po|ro' po|xwaq po|xwuuq po|xwaqxaq po|xb'elee po|xlajee po|xjunlaj po|xkab'laj po
ken|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
kgp|1-kysã;1ky|2-kysã;2ky|3-kysã;3ky|4-kysã;4ky|5-kysã;5ky|6-kysã;6ky|7-kysã;7ky|8-kysã;8ky|9-kysã;9ky|10-kysã;10ky|11-kysã;11ky|12-kysã;12ky
khq|žan;+wiye|fee;+wiriye|mar;+si|awi;+ril|me|žuw;+eŋ|žuy;+ye|ut|sek;+tanbur|okt;+oobur|noo;+wanbur|dee;+sanbur
ki|jen;mga;mũgaa;njenuarĩ|mge;mwere wa kerĩ;mũgetho;wkr|kh;kĩhu;mwere wa gatatũ;wgt|mwere wa kana;mũth;+atũ;wkn|mgnj;mwere wa gatano;mũgiranjara;mũgĩranjara;wtn|gath;+athanwa;mwere wa gatandatũ;wtd|gathano;gathn;mwere wa mũgwanja;wmj|mwere wa kanana;mwny;mworia nyoni;wnn|mwere wa kenda;mũgaa wa kerĩ;mũgk;wkd|mwania thenge;mwere wa ikũmi;mwth;wik|kanyua hũngũ;kny;mwere wa ikũmi na ũmwe;wmw|dit;gat;+umu;ndithemba
kk*|қаң;+тар;قاڭتار|ақп;+ан;اقپان|нау;+рыз;ناۋرىز|сәу;+ір;ءساۋىر|мам;+ыр;مامىر|мау;+сым;ماۋسىم|шіл;+де;شىلدە|там;+ыз;تامىز|қыр;+күйек;قىركۇيەك|қаз;+ан;قازان|қар;+аша;قاراشا|жел;+тоқсан;جەلتوقسان
kkj|pamba|wanja|mbiyɔ mɛndoŋgɔ|nyɔlɔmbɔŋgɔ|mɔnɔ ŋgbanja|nyaŋgwɛ ŋgbanja|kuŋgwɛ|fɛ|njapi|nyukul|m11|ɓulɓusɛ
kl|jan;+uaari;+p|febr;+uaari;+p|mar;+si;+p|apr;+iili;+p|maaji;+p;maj|jun;juuni;+p|jul;juuli;+p|aggusti;+p;aug|sept;+embari;+p|okt;+obari;+p|nov;+embari;+p|dec;+embari;+p
kln|mul;+gul|ng'atyaato;ngat|kiptaamo;taa|iwo;+otkuut|mam;+uut|paa;+gi|ng'eiyeet;nge|roo;+ptui|bur;+eet|epe;+eso|kipsuunde ne taai;kpt|kipsuunde nebo aeng';kpa
km*|មករា|កុម្ភៈ|មីនា|មេសា|ឧសភា|មិថុនា|កក្កដា|សីហា|កញ្ញា|តុលា|វិច្ឆិកា|ធ្នូ
kn*|ಜನ;+ವರಿ|ಫೆಬ್ರ;+ವರಿ|ಮಾರ್ಚ್|ಏಪ್ರಿ;+ಲ್|ಮೇ|ಜೂನ್|ಜುಲೈ|ಆಗ;+ಸ್ಟ್|ಸೆಪ್ಟೆಂ;+ಬರ್|ಅಕ್ಟೋ;+ಬರ್|ನವೆಂ;+ಬರ್|ಡಿಸೆಂ;+ಬರ್
ko*|1월|2월|3월|4월|5월|6월|7월|8월|9월|10월|11월|12월
kok*|jan;+er;जाने;+वारी|feb;+rer;फेब्रु;+वारी|mar;+s;मार्च|abr;+il;एप्री;+ल|mai;मे|jun;जून|jul;+ai;जुल;+य|ago;+st;ऑग;+स्ट|set;+embr;सप्टें;+बर|otu;+br;ऑक्टो;+बर|nov;+embr;नोव्हें;+बर|dez;+embr;डिसे;+ं;+बर
kpe|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ks|جنؤری;جنوری;जनवरी|فرؤری;فروری;फ़रवरी|مارٕچ;مارچ;मार्च|اپریل;अप्रैल|مئی;मई|جوٗن;जून|جوٗلایی;جُلایی;جُلَے;जुलाई|اگست;अगस्त|ستمبر;सतमबर;सतुंबर|اکتوٗبر;अकतुम्बर;अक्तूबर|نومبر;नवमबर;नवूमबर|دسمبر;دَسَمبَر;दसमबर;दसूमबर
ksb|jan;+uali|feb;+luali|mac;+hi|aplili;apr|mei|jun;+i|jul;+ai|ago;+sti|sep;+temba|okt;+oba|nov;+emba|des;+emba
ksf|ŋ1;ŋwíí a ntɔ́ntɔ|ŋ2;ŋwíí akǝ bɛ́ɛ|ŋ3;ŋwíí akǝ ráá|ŋ4;ŋwíí akǝ nin|ŋ5;ŋwíí akǝ táan|ŋ6;ŋwíí akǝ táafɔk|ŋ7;ŋwíí akǝ táabɛɛ|ŋ8;ŋwíí akǝ táaraa|ŋ9;ŋwíí akǝ táanin|ŋ10;ŋwíí akǝ ntɛk|ŋ11;ŋwíí akǝ ntɛk di bɔ́k|ŋ12;ŋwíí akǝ ntɛk di bɛ́ɛ
ksh|jan;+newa|fäb;+rowa|mäz;määz|apr;+ell|mai|jun;juuni|jul;juuli|ouj;+oss|septämber;säp|okt;+ohber|nov;+ämber|dez;+ämber
ku|m01;rbn;rêbendan|m02;sbt;sibat|adar;adr;m03|m04;nsn;nîsan|gln;gulan;m05|hezîran;hzr;m06|m07;trm;tîrmeh|m08;tbx;tebax|m09;îln;îlon|cot;+meh;m10|m11;mijdar;mjd|berfanbar;brf;m12
kw|gen;mis genver|hwe;mis hwevrer|meu;mis meurth|ebr;mis ebrel|me;mis me|met;mis metheven|gor;mis gortheren|est;mis est|gwn;mis gwynngala|hed;mis hedra|du;mis du|kev;mis kevardhu
kxv|pusu;+ lenju;पुसु;+ लेञ्जु;ପୁସୁ;+ ଲେଞ୍ଜୁ;మాగ|maha;+ lenju;माहा;+का लेञ्जु;ମାହା;+କା ଲେଞ୍ଜୁ;గుండు|pagu;+ lenju;पागु;+णी लेञ्जु;ପାଗୁ;+ଣି ଲେଞ୍ଜୁ;హిరెఇ|hire;+ lenju;हिरे लेञ्जु;हिर्रे;ହିରେ;+ ଲେଞ୍ଜୁ;బెసెకి|bese;+ lenju;बेसे;+ लेञ्जु;ବେସେ;+ ଲେଞ୍ଜୁ;లండి|jaṭṭa;+ lenju;जाटा लेञ्जु;जाट्टा;ଜାଟା;+ ଲେଞ୍ଜୁ;రాత|aasaḍi;+ lenju;आसाड़ी;+ लेञ्जु;ଆସାଡ଼ି;+ ଲେଞ୍ଜୁ;బాన్దపాణా|srabĩ;+ lenju;स्राबाँ;+ लेञ्जु;ସ୍ରାବାଁ;+ ଲେଞ୍ଜୁ;బార్సి|bado;+ lenju;बाॅदो;बोदो लेञ्जु;ବଦ;+ ଲେଞ୍ଜୁ;అస్ర|dasara;+ lenju;दसारा लेञ्जु;दासारा;ଦାସାରା;+ ଲେଞ୍ଜୁ;దివెడి|divi;+ lenju;दिवी;+ लेञ्जु;ଦିୱି;+ଡ଼ି ଲେଞ୍ଜୁ;పాండు|pande;+ lenju;पान्डे;+ लेञ्जु;ପାଣ୍ଡେ;+ ଲେଞ୍ଜୁ;పుసు
ky*|янв;+арь|фев;+раль|мар;+т|апр;+ель|май|июн;+ь|июл;+ь|авг;+уст|сен;+тябрь|окт;+ябрь|ноя;+брь|дек;+абрь
la|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
lag|fúngatɨ;kʉfúngatɨ|kʉnaanɨ;naanɨ|keenda;kʉkeenda|ikúmi;kwiikumi|inyambala;kwiinyambála|idwaata;kwiidwaata|kʉmʉʉnchɨ;mʉʉnchɨ|kʉvɨɨrɨ;vɨɨrɨ|kʉsaatʉ;saatʉ|inyi;kwiinyi|kʉsaano;saano|kʉsasatʉ;sasatʉ
lb|jan;+uar|feb;+ruar|mäe;+rz|abr;+ëll|mee|jun;+i|jul;+i|aug;+ust|sep;+tember|okt;+ober|nov;+ember|dez;+ember
lg|jan;+waliyo|feb;+waliyo|mar;+isi|apu;+li|maa;+yi|juu;+ni|jul;+aayi|agu;+sito|seb;+uttemba|oki;+tobba|nov;+emba|des;+emba
lij|de zen;+â;zen;+â|de fre;+vâ;fre;+vâ|de mar;+so;mar;+so|arv;+î;d'arv;+î|de maz;+zo;maz;+zo|de zug;+no;zug;+no|de lug;+gio;lug;+gio|ago;+sto;d'ago;+sto|de set;+tembre;set;+tembre|d'ott;+obre;ott;+obre|de nov;+embre;nov;+embre|de dex;+embre;dex;+embre
lkt|wiótheȟika wí|thiyóȟeyuŋka wí|ištáwičhayazaŋ wí|pȟežítȟo wí|čhaŋwápetȟo wí|wípazukȟa-wašté wí|čhaŋpȟásapa wí|wasútȟuŋ wí|čhaŋwápeǧi wí|čhaŋwápe-kasná wí|waníyetu wí|tȟahékapšuŋ wí
lld|de jená;jená|de forá;forá|de merz;merz|aurí;d'aurí|de ma;ma|de jügn;jügn|de messé;messé|aost;d'aost|de setëmber;set;+ëmber|d'otober;oto;+ber|de novëmber;nov;+ëmber|de dezëmber;dez;+ëmber
lmo|sginer|fevrer|marz|avril|masg|sgiugn|luj|avost|setember|otover|november|dicember
ln|sánzá ya yambo;yan|fbl;sánzá ya míbalé|msi;sánzá ya mísáto|apl;sánzá ya mínei|mai;sánzá ya mítáno|sánzá ya motóbá;yun|sánzá ya nsambo;yul|agt;sánzá ya mwambe|stb;sánzá ya libwa|sánzá ya zómi;ɔtb|nvb;sánzá ya zómi na mɔ̌kɔ́|dsb;sánzá ya zómi na míbalé
lo*|ມ.ກ;ມັງກອນ|ກ.ພ;ກຸມພາ|ມ.ນ;ມີນາ|ມ.ສ;ເມສາ|ພ.ພ;ພຶດສະພາ|ມິ.ຖ;ມິຖຸນາ|ກ.ລ;ກໍລະກົດ|ສ.ຫ;ສິງຫາ|ກ.ຍ;ກັນຍາ|ຕ.ລ;ຕຸລາ|ພ.ຈ;ພະຈິກ|ທ.ວ;ທັນວາ
lrc|جانڤیە|فئڤریە|مارس|آڤریل|مئی|جوٙأن|جوٙلا|آگوست|سئپتامر|ئوکتوڤر|نوڤامر|دئسامر
lt*|saus;+io;sausis|vas;+ario;vasaris|kov;+as;kovo|bal;+andis;balandžio|geg;+užė;+s|birž;+elio;birželis|liep;+a;liepos|rugp;+jūtis;rugpjūčio|rugs;+ėjis;rugsėjo|spal;+io;spalis|lapkr;+itis;lapkričio|gruod;+is;gruodžio
ltg|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
lu|cio;+ngo|lui;lùishi|lus;+òlo|muu;mùuyà|lum;+ùngùlù|luf;+uimi|kab;+àlàshìpù|lush;lùshìkà|lut;+ongolo|lun;+gùdi|kas;+wèkèsè|cis;+wà
luo|dac;dwe mar achiel|dar;dwe mar ariyo|dad;dwe mar adek|dan;dwe mar ang'wen|dah;dwe mar abich|dau;dwe mar auchiel|dao;dwe mar abiriyo|dab;dwe mar aboro|doc;dwe mar ochiko|dap;dwe mar apar|dgi;dwe mar gi achiel|dag;dwe mar apar gi ariyo
luy|jan;+uari|feb;+ruari|machi;mar|apr;+ili|mei|jun;+i|jul;+ai|ago;+sti|sep;+temba|okt;+oba|nov;+emba|des;+emba
lv*|janv;+āris|febr;+uāris|marts|apr;+īlis|maijs|jūn;+ijs|jūl;+ijs|aug;+usts|sept;+embris|okt;+obris|nov;+embris|dec;+embris
lzz|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
mai|जन;+वरी|फर;+वरी;फ़र|मार्च|अप्रैल|मई|जून|जुल;+ाई|अग;+स्त|सित;+ंबर|अक्तू;+बर|नव;+ंबर|दिस;+ंबर
mas|dal;oladalʉ́|ará;+t|ɔɛn;+ɨ́ɔɨŋɔk|doy;olodoyíóríê inkókúâ|lép;oloilépūnyīē inkókúâ|kújúɔrɔk;rok|mórusásin;sás|bɔ́r;ɔlɔ́ɨ́bɔ́rárɛ|kús;+hîn|gís;olgísan|pʉshʉ́ka;shʉ́|ntʉ́;+ŋʉ́s
mdf|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
mer|jan;+uarĩ|feb;+uruarĩ|mac;+hi|ĩpu;+rũ|mĩĩ|nju;+ni|njr;njuraĩ|aga;+sti|septemba;spt|okt;+ũba|nov;+emba|dec;dicemba
mfe|zan;+vie|fev;+riye|mar;+s|avr;+il|me|zin|zil;+ye|out|sep;+tam|okt;+ob|nov;+am|des;+am
mg|jan;+oary|feb;+roary|mar;+tsa|apr;+ily|mey|jon;+a|jol;+ay|aog;+ositra|sep;+tambra|okt;+obra|nov;+ambra|des;+ambra
mgh|kwa;mweri wo kwanza|mweri wo unayeli;una|mweri wo uneraru;rar|che;mweri wo unecheshe|mweri wo unethanu;tha|moc;mweri wo thanu na mocha|mweri wo saba;sab|mweri wo nane;nan|mweri wo tisa;tis|kum;mweri wo kumi|moj;mweri wo kumi na moja|mweri wo kumi na yel'li;yel
mgo|iməg mbegtug;mbegtug|imeg àbùbì|imeg mbəŋchubi|iməg ngwə̀t|iməg fog|iməg ichiibɔd|iməg àdùmbə̀ŋ|iməg ichika|iməg kud|iməg tèsi'e|iməg zò|iməg krizmed
mhn|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
mi|hān;+uere|pēp;+uere|māe;+he|āpe;+reira;āperira|mei|hun;+e|hūr;+ae|āku;+hata|hep;+etema|oke;+topa|noe;+ma|tīh;+ema
mic|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
mk*|јан;+уари|фев;+руари|мар;+т|апр;+ил|мај|јун;+и|јул;+и|авг;+уст|сеп;+тември|окт;+омври|ное;+мври|дек;+ември
ml*|ജനു;+വരി|ഫെബ്രു;+വരി|മാർ;+ച്ച്|ഏപ്രി;+ൽ|മേയ്|ജൂൺ|ജൂലൈ|ഓഗ;+സ്റ്റ്|സെപ്റ്റം;+ബർ|ഒക്ടോ;+ബർ|നവം;+ബർ|ഡിസം;+ബർ
mn*|1 ᠊ᠷ ᠰᠠᠷᠠ;1-р сар;m01;нэгдүгээр сар;ᠨᠢᠭᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ|2 ᠊ᠷ ᠰᠠᠷᠠ;2-р сар;m02;хоёрдугаар сар;ᠬᠣᠶᠠᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ|3-р сар;3᠊ᠷ ᠰᠠᠷᠠ;m03;гуравдугаар сар;ᠭᠣᠷᠪᠡᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ|4 ᠊ᠷ ᠰᠠᠷᠠ;4-р сар;m04;дөрөвдүгээр сар;ᠳᠥᠷᠪᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ|5 ᠊ᠷ ᠰᠠᠷᠠ;5-р сар;m05;тавдугаар сар;ᠲᠠᠪᠣᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ|6 ᠊ᠷ ᠰᠠᠷᠠ;6-р сар;m06;зургаадугаар сар;ᠵᠢᠷᠭᠣᠭᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ|7 ᠊ᠷ ᠰᠠᠷᠠ;7-р сар;m07;долоодугаар сар;ᠲᠣᠯᠣᠭᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ|8 ᠊ᠷ ᠰᠠᠷᠠ;8-р сар;8᠊ᠷ ᠰᠠᠷᠠ;m08;наймдугаар сар;ᠨᠠᠢᠮᠠᠳᠥᠭᠠᠷ ᠰᠠᠷᠠ|9 ᠊ᠷ ᠰᠠᠷᠠ;9-р сар;m09;есдүгээр сар;ᠶᠢᠰᠥᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ|10 ᠊ᠷ ᠰᠠᠷᠠ;10-р сар;m10;аравдугаар сар;ᠠᠷᠪᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ|11 ᠊ᠷ ᠰᠠᠷᠠ;11-р сар;11᠊ᠷ ᠰᠠᠷᠠ;m11;арван нэгдүгээр сар;ᠠᠷᠪᠠᠨ ᠨᠢᠭᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ|12 ᠊ᠷ ᠰᠠᠷᠠ;12-р сар;12᠊ᠷ ᠰᠠᠷᠠ;m12;арван хоёрдугаар сар;ᠠᠷᠪᠠᠨ ᠬᠣᠶᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ
mni|m01;জন;+ুৱারী;জানু;+ৱারি|m02;ফেব্রু;+ৱারি|m03;মার;+্চ|m04;এপ্রি;+ল|m05;মে|m06;জুন|m07;জুলা;+ই|m08;আগ;ওগ;+ষ্ট|m09;সেপ্ট;+েম্বর|m10;ওক্টো;+বর|m11;নবেম্বর;নভে;+ম্বর|m12;ডিসে;+ম্বর
moh|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
mr*|जाने;+वारी|फेब्रु;+वारी|मार्च|एप्रि;+ल|मे|जून|जुलै|ऑग;+स्ट|सप्टें;+बर|ऑक्टो;+बर|नोव्हें;+बर|डिसें;+बर
ms*|jan;+uari;m01|feb;+ruari;m02|m03;mac|apr;+il;m04|m05;mei|jun;m06|jul;+ai;m07|m08;ogo;+s|m09;sep;+tember|m10;okt;+ober|m11;nov;+ember|dis;+ember;m12
mt|jan;+nar|fra;+r|mar;+zu|apr;+il|mej;+ju|ġun;+ju|lul;+ju|aww;+issu|set;+tembru|ott;+ubru|nov;+embru|diċ;+embru
mua|flo;fĩi loo|cla;cokcwaklaŋne|cki;cokcwaklii|fmf;fĩi marfoo|mad;+ǝǝuutǝbijaŋ|mamǝŋgwãafahbii;mbi|mamǝŋgwãalii;mli|madǝmbii;mam|fde;fĩi dǝɓlii|fmu;fĩi mundaŋ|fgw;fĩi gwahlle|fyu;fĩi yuru
mus|rvfo cuse|hotvle hvse|tasahcuce|tasahce rakko|ke hvse|kvco hvse|hiyuce|hiyo rakko|otowoskuce|otowoskv rakko|ehole|rvfo rakko
mww|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
my*|ဇန်;+နဝါရီ|ဖေ;+ဖော်ဝါရီ|မတ်|ဧ;+ပြီ|မေ|ဇွန်|ဇူ;+လိုင်|ဩ;+ဂုတ်|စက်;+တင်ဘာ|အောက်;+တိုဘာ|နို;+ဝင်ဘာ|ဒီ;+ဇင်ဘာ
myv|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
mzn|ژانویه|فوریه|مارس|آوریل|مه|ژوئن|ژوئیه|اوت|سپتامبر|اکتبر|نوامبر|دسامبر
naq|jan;ǃkhanni|feb;ǃkhanǀgôab|mar;ǀkhuuǁkhâb|apr;ǃhôaǂkhaib|may;ǃkhaitsâb|gamaǀaeb;jun|jul;ǂkhoesaob|aoǁkhuumûǁkhâb;aug|sep;taraǀkhuumûǁkhâb|oct;ǂnûǁnâiseb|nov;ǀhooǂgaeb|dec;hôasoreǁkhâb
nb*|jan;+uar|feb;+ruar|mar;+s|apr;+il|mai|jun;+i|jul;+i|aug;+ust|sep;+tember|okt;+ober|nov;+ember|des;+ember
nd|zib;+andlela|nhlo;+lanja|mbi;+mbitho|mab;+asa|nkw;+enkwezi|nhla;+ngula|ntu;+likazi|ncw;+abakazi|mpan;+dula|mfu;+mfu|lwe;+zi|mpal;+akazi
nds|januaar|februaar|märz|april|mai|juni|juli|august|september|oktover|november|dezember
ne*|जनवरी|फेब्रुअरी|मार्च|अप्रिल|मे|जुन|जुलाई|अगस्ट|सेप्टेम्बर|अक्टोबर|नोभेम्बर|डिसेम्बर
nl*|jan;+uari|feb;+ruari|maart;mrt|apr;+il|mei|jun;+i|jul;+i|aug;+ustus|sep;+tember|okt;+ober|nov;+ember|dec;+ember
nmg|ng1;ngwɛn matáhra|ng2;ngwɛn ńmba|ng3;ngwɛn ńlal|ng4;ngwɛn ńna|ng5;ngwɛn ńtan|ng6;ngwɛn ńtuó|ng7;ngwɛn hɛmbuɛrí|ng8;ngwɛn lɔmbi|ng9;ngwɛn rɛbvuâ|ng10;ngwɛn wum|ng11;ngwɛn wum navǔr|kris;krísimin
nn*|jan;+uar|feb;+ruar|mar;+s|apr;+il|mai|jun;+i|jul;+i|aug;+ust|sep;+tember|okt;+ober|nov;+ember|des;+ember
nnh|saŋ tsetsɛ̀ɛ lùm|saŋ kàg ngwóŋ|saŋ lepyè shúm|saŋ cÿó|saŋ tsɛ̀ɛ cÿó|saŋ njÿolá'|saŋ tyɛ̀b tyɛ̀b mbʉ̀ŋ|saŋ mbʉ̀ŋ|saŋ ngwɔ̀' mbÿɛ|saŋ tàŋa tsetsá'|saŋ mejwoŋó|saŋ lùm
no*|jan;+uar|feb;+ruar|mar;+s|apr;+il|mai|jun;+i|jul;+i|aug;+ust|sep;+tember|okt;+ober|nov;+ember|des;+ember
nqo|ߓߌ߲ߠ;+ߊߥߎߟߋ߲|ߞߏ߲ߞ;+ߏߜߍ|ߕߙߊ;+ߓߊ|ߞߏ߲ߘ;ߞߏ߲ߞߏߘߌ߬ߓߌ|ߘߓߊ߬ߕ;+ߊ|ߥߊ߬ߛ;+ߌ߬ߥߙߊ|ߞߊ߬ߙ;+ߌߝߐ߭|ߘߓߊ߬ߓ;+ߌߟߊ|ߕߎߟߊߝߌ߲|ߞߏ߲ߓ;+ߌߕߌ߮|ߣߍߣ;+ߍߓߊ|ߞߏߟ;+ߌ߲ߞߏߟߌ߲
nr|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
nso|jan;+eware|feb;+ereware|mat;+šhe|apo;+rele|mei|jun;+e|jul;+ae|ago;+setose|sep;setemere|okt;+obore|nof;+emere|dis;+emere
nus|tiop;+ thar pɛt|pɛt|duɔ̱ɔ̱;+ŋ|guak|duä;+t|kor;+nyoot|pay;+ yie̱tni|thoo;tho̱o̱r|tɛɛ;+r|laa;+th|kur|tid;tio̱p in di̱i̱t
nv|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ny|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
nyn|kbz;okwokubanza|kbr;okwakabiri|kst;okwakashatu|kkn;okwakana|ktn;okwakataana|kmk;okwamukaaga|kms;okwamushanju|kmn;okwamunaana|kmw;okwamwenda|kkm;okwaikumi|knk;okwaikumi na kumwe|knb;okwaikumi na ibiri
oc|de genièr;genièr|de febrièr;febrièr|de març;març|abril;d'abril|de mai;mai|de junh;junh|de julhet;julhet|agost;d'agost|de setembre;setembre|d'octòbre;octòbre|de novembre;novembre|de decembre;decembre
oka|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
om|ama;+jjii|gur;+aandhala|bitootessa|eebila;elb|caamsaa;cam|wax;+abajjii|ado;+olessa|hag;+ayya|ful;+baana|onk;+oloolessa|sadaasa|mud;+de
or*|ଜାନୁଆରୀ|ଫେବୃଆରୀ|ମାର୍ଚ୍ଚ|ଅପ୍ରେଲ|ମଇ|ଜୁନ|ଜୁଲାଇ|ଅଗଷ୍ଟ|ସେପ୍ଟେମ୍ବର|ଅକ୍ଟୋବର|ନଭେମ୍ବର|ଡିସେମ୍ବର
os|янв;+ары;январь|фев;+р;+алы;февраль|мар;+т;+ъи;+йы|апр;+елы;апрель|май;+ы|июны;июнь|июлы;июль|авг;+уст;+ы|сен;+т;+ябры;сентябрь|окт;+ябры;октябрь|ноя;+б;+ры;ноябрь|дек;+абры;декабрь
osa|𐓨𐓣͘𐓪͘𐓬𐓘 𐓬𐓘𐓡𐓛͘𐓧𐓟;𐓬𐓘𐓡𐓛͘𐓧𐓟|𐓨𐓣͘𐓪͘𐓬𐓘 𐓷𐓟𐓵𐓪͘𐓬𐓘;𐓵𐓪͘𐓬𐓘|𐓨𐓣͘𐓪͘𐓬𐓘 𐓷𐓟𐓵𐓘𐓜𐓣;𐓵𐓘𐓜𐓣|𐓨𐓣͘𐓪͘𐓬𐓘 𐓷𐓟𐓰𐓪𐓬𐓘;𐓰𐓪𐓬𐓘|𐓨𐓣͘𐓪͘𐓬𐓘 𐓷𐓟𐓮𐓘𐓰𐓘;𐓮𐓘𐓰𐓘|𐓨𐓣͘𐓪͘𐓬𐓘 𐓷𐓟𐓯𐓘𐓬𐓟;𐓯𐓘𐓬𐓟|𐓨𐓣͘𐓪͘𐓬𐓘 𐓬𐓟𐓵𐓪͘𐓬𐓘;𐓬𐓟𐓵𐓪͘𐓬𐓘|𐓤𐓣𐓟𐓰𐓪𐓬𐓘;𐓨𐓣͘𐓪͘𐓬𐓘 𐓤𐓣𐓟𐓰𐓪𐓬𐓘|𐓧𐓟𐓜𐓛𐓲𐓟𐓷𐓣͘𐓤𐓟;𐓨𐓣͘𐓪͘𐓬𐓘 𐓧𐓟𐓜𐓛𐓲𐓟𐓷𐓣͘𐓤𐓟|𐓧𐓟𐓜𐓛;𐓨𐓣͘𐓪͘𐓬𐓘 𐓧𐓟𐓜𐓛|𐓘𐓧𐓣 𐓷𐓣͘𐓸𐓲𐓣;𐓨𐓣͘𐓪͘𐓬𐓘 𐓘𐓧𐓣 𐓷𐓣͘𐓸𐓲𐓣|𐓘𐓧𐓣 𐓵𐓪͘𐓬𐓘;𐓨𐓣͘𐓪͘𐓬𐓘 𐓘𐓧𐓣 𐓵𐓪͘𐓬𐓘
pa*|جنوری;ਜਨ;+ਵਰੀ|فروری;ਫ਼ਰ;+ਵਰੀ|مارچ;ਮਾਰਚ|اپریل;ਅਪ੍ਰੈ;+ਲ|مئ;ਮਈ|جون;ਜੂਨ|جولائی;ਜੁਲਾ;+ਈ|اگست;ਅਗ;+ਸਤ|ستمبر;ਸਤੰ;+ਬਰ|اکتوبر;ਅਕਤੂ;+ਬਰ|نومبر;ਨਵੰ;+ਬਰ|دسمبر;ਦਸੰ;+ਬਰ
pap|yanüari|febrüari|mart|aprel|mei|yüni|yüli|ougùstùs|sèptèmber|òktober|novèmber|desèmber
pcm*|jén;+úári|fẹ́b;+úári|mach|épr;+el|mee|jun|jul;+ai|ọgọ;+st;ọ́gọ|sẹp;+tẹ́mba|ọkt;+óba|nọv;+ẹ́mba|dis;+ẹ́mba
pi|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
pis|januare|febuare|mas|eprel|mei|jun|julae|ogus|septemba|oktoba|novemba|disemba
pl*|sty;+czeń;stycznia|lut;+ego;luty|mar;+ca;marzec|kwi;+ecień;kwietnia|maj;+a|cze;+rwca;czerwiec|lip;+ca;lipiec|sie;+rpień;sierpnia|wrz;+esień;września|paź;+dziernik;+a|lis;+topad;+a|gru;+dnia;grudzień
pms|gené|fërvé|mars|avril|magg|giugn|lugn|agost|stèmber|utuber|novèmber|dzèmber
prg|rags|wassarins|pūlis|sakkis|zallaws|sīmenis|līpa|daggis|sillins|spallins|lapkrūtis|sallaws
ps*|جنوري|فبروري;فېبروري|مارچ|اپریل|مۍ|جون|جولای|اګست|سپتمبر;سېپتمبر|اکتوبر|نومبر|دسمبر
pt*|jan;+eiro|fev;+ereiro|mar;+ço|abr;+il|mai;+o|jun;+ho|jul;+ho|ago;+sto|set;+embro|out;+ubro|nov;+embro|dez;+embro
qu*|ene;+ro|feb;+rero|mar;+zo|abr;+il|may;+o|jun;+io|jul;+io|ago;+sto|set;+iembre|oct;+ubre|nov;+iembre|dic;+iembre
quc|m01;nab'e ik'|m02;ukab' ik'|m03;urox ik'|m04;ukaj ik'|m05;uro' ik'|m06;uwaq ik'|m07;uwuq ik'|m08;uwajxaq ik'|m09;ub'elej ik'|m10;ulajuj ik'|m11;rujula'j ik'|m12;rukab'la'j ik'
raj|जनवरी|फरवरी|मार्च|अप्रैल|मई|जून|जुलाई|अगस्त|सितम्बर|अक्टूबर|नवंबर|दिसंबर
rhg|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
rif|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
rm*|da schaner;schan;+er|da favrer;favr;+er|da mars;mars|avr;+igl;d'avrigl|da matg;matg|da zercladur;zercl;+adur|da fanadur;fan;+adur|avust;d'avust|da settember;sett;+ember|d'october;oct;+ober|da november;nov;+ember|da december;dec;+ember
rn|mut;nzero|gas;ruhuhuma|ntwarante;wer|mat;ndamukiza|gic;rusama|kam;ruheshi|mukakaro;nya|kan;nyandagaro|nyakanga;nze|gitugutu;ukw|munyonyo;ugu|kigarama;uku
ro*|ian;+uarie|feb;+ruarie|mar;+tie|apr;+ilie|mai|iun;+ie|iul;+ie|aug;+ust|sept;+embrie|oct;+ombrie|noiembrie;nov|dec;+embrie
rof|m1;mweri wa kwanza|m2;mweri wa kaili|m3;mweri wa katatu|m4;mweri wa kaana|m5;mweri wa tanu|m6;mweri wa sita|m7;mweri wa saba|m8;mweri wa nane|m9;mweri wa tisa|m10;mweri wa ikumi|m11;mweri wa ikumi na moja|m12;mweri wa ikumi na mbili
ru*|янв;+арь;января|фев;+р;+аль;февраля|мар;+т;+а|апр;+ель;апреля|май;мая|июн;+ь;июня|июл;+ь;июля|авг;+уст;+а|сен;+т;+ябрь;сентября|окт;+ябрь;октября|ноя;+б;+рь;ноября|дек;+абрь;декабря
rw|mut;+arama|gas;+hyantare|wer;+urwe|mat;+a|gic;+urasi|kam;+ena|nya;+kanga|kan;+ama|nze;+ri|ukw;+akira|ugu;+shyingo|uku;+boza
rwk|jan;+uari|feb;+ruari|mac;+hi|apr;+ilyi|mei|jun;+yi|jul;+yai|ago;agusti|sep;+temba|okt;+oba|nov;+emba|des;+emba
sa|जनवरी:;जनवरीमासः|फरवरी:;फरवरीमासः|मार्च:;मार्चमासः|अप्रैल:;अप्रैलमासः|मई;+मासः|जून:;जूनमासः|जुलाई:;जुलाईमासः|अगस्त:;अगस्तमासः|सितंबर:;सितंबरमासः|अक्तूबर:;अक्तूबरमासः|नवंबर:;नवंबरमासः|दिसंबर:;दिसंबरमासः
sah|тохс;+унньу|олун;+ньу|клн;кулун тутар|мсу;муус устар|ыам;+ ыйа;ыам ыйын|бэс;+ ыйа;бэс ыйын|от ыйа;от ыйын;отй|атр;атырдьых ыйа;атырдьых ыйын|балаҕан ыйа;балаҕан ыйын;блҕ|алт;+ынньы|сэт;+инньи|ахс;+ынньы
saq|lapa le obo;obo|lapa le waare;waa|lapa le okuni;oku|lapa le ong'wan;ong|ime;lapa le imet|ile;lapa le ile|lapa le sapa;sap|isi;lapa le isiet|lapa le saal;saa|lapa le tomon;tom|lapa le tomon obo;tob|lapa le tomon waare;tow
sat|m01;ᱡᱟᱱ;+ᱣᱟᱨᱤ|m02;ᱯᱷᱟ;+ᱨᱣᱟᱨᱤ|m03;ᱢᱟᱨ;+ᱪ|m04;ᱟᱯᱨ;+ᱮᱞ|m05;ᱢᱮ|m06;ᱡᱩᱱ|m07;ᱡᱩᱞ;+ᱟᱭ|m08;ᱟᱜᱟ;+ᱥᱛ|m09;ᱥᱮᱯ;+ᱴᱮᱢᱵᱟᱨ|m10;ᱚᱠᱴ;+ᱚᱵᱟᱨ|m11;ᱱᱟᱣ;+ᱟᱢᱵᱟᱨ|m12;ᱫᱤᱥ;+ᱟᱢᱵᱟᱨ
sbp|mup;+alangulwa|mwi;+tope|msh;mushende|mun;+yi|mag;mushende magali|muj;+imbi|msp;mushipepo|mpg;mupuguto|munyense;mye|mok;+hu|mus;+ongandembwe|muh;+aano
sc|ghe;+nnàrgiu|fre;+àrgiu|mar;+tzu|abr;+ile|maj;+u|làm;+padas|trì;+ulas|aus;+tu|cab;+udanni|santugaine;stg|santandria;sta|nad;+ale
scn|jin;+naru|fri;+varu|mar;+zu|apr;+ili|maj;+u|giu;+gnu|giugnettu;gnt|agu;+stu|sit;+tèmmiru|utt;+ùviru|nuv;+èmmiru|dic;+èmmiru
sd*|جنوري;जन;+वरी|فيبروري;फर;फेबरवरी|مارچ;मार्च;+ु|اپريل;अप्रेल;अप्रै|مئي;मई|جون;जून|جولاءِ;जु;+ला;+ई|آگسٽ;अग;आगस्ट|سيپٽمبر;सप्टे;+ंबर|آڪٽوبر;आक्टोबर;ऑक्टो;+बर|نومبر;नवं;+बर|ڊسمبر;डिसं;+बर
sdh|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
se|ođđajagemánnu;ođđj|guov;+vamánnu|njuk;+čamánnu|cuo;+ŋ;+ománnu|mies;+semánnu|geas;+semánnu|suoi;+dnemánnu|borg;+emánnu|čakč;+amánnu|golg;+gotmánnu|skáb;+mamánnu|juov;+lamánnu
seh|jan;+eiro|fev;+reiro|mar;+co|abr;+il|mai;+o|jun;+ho|jul;+ho|aug;+usto|set;+embro|otu;+bro|nov;+embro|dec;+embro
ses|žan;+wiye|fee;+wiriye|mar;+si|awi;+ril|me|žuw;+eŋ|žuy;+ye|ut|sek;+tanbur|okt;+oobur|noo;+wanbur|dee;+sanbur
sg|nye;+nye|ful;+undïgi|mbä;+ngü|ngu;+bùe|bêl;+äwü|fön;+do|len;+gua|kük;+ürü|mvu;+ka|ngb;+erere|nab;+ändüru|kak;+auka
sgs|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
shi|inn;+ayr;ⵉⵏⵏ;+ⴰⵢⵔ|bṛa;+yṛ;ⴱⵕⴰ;+ⵢⵕ|maṛ;+ṣ;ⵎⴰⵕ;+ⵚ|ibr;+ir;ⵉⴱⵔ;+ⵉⵔ|may;+yu;ⵎⴰⵢ;+ⵢⵓ|yun;+yu;ⵢⵓⵏ;+ⵢⵓ|yul;+yuz;ⵢⵓⵍ;+ⵢⵓⵣ|ɣuc;+t;ⵖⵓⵛ;+ⵜ|cut;+anbir;ⵛⵓⵜ;+ⴰⵏⴱⵉⵔ|ktu;+br;ⴽⵜⵓ;+ⴱⵔ|nuw;+anbir;ⵏⵓⵡ;+ⴰⵏⴱⵉⵔ|duj;+anbir;ⴷⵓⵊ;+ⴰⵏⴱⵉⵔ
shn*|ၸၼ်ႇ;+ဝႃႇရီႇ|ၾႅပ်ႇ;+ဝႃႇရီႇ|မၢတ်ႉၶ်ျ;မၢတ်ႉၶျ်|ဢေႇ;+ပရႄႇ|မေႇ|ၸုၼ်ႇ|ၸူႇ;+လၢႆႇ|ဢေႃး;+ၵၢတ်ႉ|သႅပ်ႇ;+ထႅမ်ႇပႃႇ|ဢွၵ်ႇ;+ထူဝ်ႇပႃႇ|ၼူဝ်ႇ;+ဝႅမ်ႇပႃႇ|တီႇ;+သႅမ်ႇပႃႇ
si*|දුරුතු|නවම්|මැදින්|බක්|වෙසක්|පොසොන්|ඇසළ|නිකිණි|බිනර|වප්|ඉල්|උඳුවප්
sid|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
sk*|jan;+uár;+a|feb;+ruár;+a|mar;+ca;marec|apr;+íl;+a|máj;+a|jún;+a|júl;+a|aug;+ust;+a|sep;+tember;septembra|okt;+óber;októbra|nov;+ember;novembra|dec;+ember;decembra
skr|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
sl*|jan;+uar|feb;+ruar|mar;+ec|apr;+il|maj|jun;+ij|jul;+ij|avg;+ust|sep;+tember|okt;+ober|nov;+ember|dec;+ember
sma|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
smj|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
smn|uđiv;uđđâivemáánu|kuovâ;+máánu|njuhčâ;+máánu|cuáŋui;+máánu|vyesi;+máánu|kesi;+máánu|syeini;+máánu|porge;+máánu|čohčâ;+máánu|roovvâd;+máánu|skammâ;+máánu|juovlâ;+máánu
sms|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
sn|ndi;+ra|kuk;+adzi|kur;+ume|kub;+vumbi|chivabvu;chv|chikumi;chk|chg;chikunguru|nya;+mavhuvhu|gun;+yana|gum;+iguru|mbu;+dzi|zvi;+ta
so*|jan;+aayo;jannaayo|feb;+raayo|maarso;mar|abr;+iil|maayo;may|jun;juun|lul;luulyo|agosto;ogosto;ogs|seb;+teembar;sebtembar|okt;+oobar|nof;noofeembar|dis;+eembar
sq*|jan;+ar|shk;+urt|mar;+s|pri;+ll|maj|qer;+shor|korr;+ik|gush;+t|sht;+ator|tet;+or|nën;+tor|dhj;+etor
sr*|jan;+uar;јан;+уар|feb;+ruar;феб;+руар|mar;+t;мар;+т|apr;+il;апр;+ил|maj;мај|jun;јун|jul;јул|avg;+ust;авг;+уст|sep;+t;+embar;сеп;+т;+ембар|okt;+obar;окт;+обар|nov;+embar;нов;+ембар|dec;+embar;дец;+ембар
ss|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ssy|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
st|phe;+rekgong|hlakola;kol|hlakubele;hlb|mme;+sa|mot;+sheanong|jan;phupjane|phupu;upu|pha;+to|leo;lwetse|mph;+alane|pudungwana;pun|tsh;+itwe
su|jan;+uari|péb;+ruari|mar;+et|apr;+il|méi|jun;+i|jul;+i|ags;agustus|sép;+témber|okt;+ober|nop;+émber|dés;+émber
suz|m01;𑯏𑯈𑯍𑯈𑯅𑯄𑯃|m02;𑯙𑯂𑯎𑯅𑯄𑯈𑯄𑯃|m03;𑯇𑯖𑯄𑯌|m04;𑯈𑯉𑯄𑯃𑯐|m05;𑯇𑯂|m06;𑯏𑯅𑯍|m07;𑯏𑯅𑯐𑯖𑯃|m08;𑯈𑯊𑯈𑯒𑯞|m09;𑯒𑯂𑯉𑯞𑯃𑯇𑯎𑯈𑯄|m10;𑯈𑯆𑯞𑯅𑯎𑯈𑯄|m11;𑯍𑯑𑯎𑯂𑯇𑯎𑯈𑯄|m12;𑯀𑯃𑯒𑯂𑯇𑯎𑯈𑯄
sv*|jan;+uari|feb;+ruari|mars|apr;+il|maj|juni|juli|aug;+usti|sep;+tember|okt;+ober|nov;+ember|dec;+ember
sw*|jan;+uari|feb;+ruari|mac;+hi|apr;+ili|mei|jun;+i|jul;+ai|ago;+sti|sep;+temba|okt;+oba|nov;+emba|des;+emba
syr|ܟܢܘܢ ܐܚܪܝܐ;ܟܢܘܢ ܒ|ܫܒܛ|ܐܕܪ|ܢܝܣܢ|ܐܝܪ|ܚܙܝܪܢ|ܬܡܘܙ|ܐܒ|ܐܝܠܘܠ|ܬܫܪܝܢ ܐ;ܬܫܪܝܢ ܩܕܡܝܐ|ܬܫܪܝܢ ܐܚܪܝܐ;ܬܫܪܝܢ ܒ|ܟܢܘܢ ܐ;ܟܢܘܢ ܩܕܡܝܐ
szl|stycznia|lutego|marca|kwietnia|moja|czyrwca|lipca|siyrpnia|września|października|listopada|grudnia
ta*|ஜன;+வரி|பிப்;+ரவரி|மார்;+ச்|ஏப்;+ரல்|மே|ஜூன்|ஜூலை|ஆக;+ஸ்ட்|செப்;+டம்பர்|அக்;+டோபர்|நவ;+ம்பர்|டிச;+ம்பர்
te*|జన;+వరి|ఫిబ్ర;+వరి|మార్చి|ఏప్రి;+ల్|మే|జూన్|జులై|ఆగ;+స్టు|సెప్టెం;+బర్|అక్టో;+బర్|నవం;+బర్|డిసెం;+బర్
teo|orara;rar|muk;omuk|kwa;okwamg'|dun;odung'el|mar;omaruk|mod;omodok'king'ol|jol;ojola|opedel;ped|osokosokoma;sok|otibar;tib|lab;olabor|opoo;poo
tg|янв;+ар|фев;+рал|мар;+т|апр;+ел|май|июн|июл|авг;+уст|сен;+тябр|окт;+ябр|ноя;+бр|дек;+абр
th*|ม.ค;มกราคม|ก.พ;กุมภาพันธ์|มี.ค;มีนาคม|เม.ย;เมษายน|พ.ค;พฤษภาคม|มิ.ย;มิถุนายน|ก.ค;กรกฎาคม|ส.ค;สิงหาคม|ก.ย;กันยายน|ต.ค;ตุลาคม|พ.ย;พฤศจิกายน|ธ.ค;ธันวาคม
ti*|ጥሪ|ለካ;+ቲት|መጋ;+ቢት|ሚያ;+ዝያ|ጉንበት;ግን|ሰነ|ሓም;+ለ|ነሓ;+ሰ|መስ;+ከረም|ጥቅ;+ምቲ|ሕዳ;+ር|ታሕ;+ሳስ
tig|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
tk*|ýan;+war|few;+ral|mar;+t|apr;+el|maý|iýun|iýul|awg;+ust|sen;+týabr|okt;+ýabr|noý;+abr|dek;+abr
tn|fer;+ikgong|tlh;+akole|mop;+itlo|mor;+anang|mot;+sheganang;motsheganong|see;+tebosigo|phu;+kwi|pha;+twe|lwe;+tse|dip;+halane|ngw;+anatsele|sed;+imonthole
to|sān;+uali|fēp;+ueli|ma'a;+si|'epe;+leli|mē|sun;+e|siu;+lai|'aok;+osi|sepitema;sēp;+itema|'oka;+topa|nōv;+ema|tīs;+ema
tok|tenpo mun #1|tenpo mun #2|tenpo mun #3|tenpo mun #4|tenpo mun #5|tenpo mun #6|tenpo mun #7|tenpo mun #8|tenpo mun #9|tenpo mun #10|tenpo mun #11|tenpo mun #12
tpi|janueri|februeri|mas|epril|me|jun|julai|ogas|septemba|oktoba|novemba|desemba
tr*|oca;+k|şub;+at|mar;+t|nis;+an|may;+is|haz;+iran|tem;+muz|ağu;+stos|eyl;+ül|eki;+m|kas;+im|ara;+lik
trv|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
trw|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ts|sun;+guti|nyenyenyani;yan|kul;nyenyankulu|dzi;+vamisoko|mud;+yaxihi|kho;+tavuxika|maw;+uwani|mha;+wuri|ndz;+hati|nhl;+angula|huk;+uri|n'w;+endzamhala
tt|гыйн;+вар|фев;+раль|мар;+т|апр;+ель|май|июнь|июль|авг;+уст|сент;+ябрь|окт;+ябрь|нояб;+рь|дек;+абрь
twq|žan;+wiye|fee;+wiriye|mar;+si|awi;+ril|me|žuw;+eŋ|žuy;+ye|ut|sek;+tanbur|okt;+oobur|noo;+wanbur|dee;+sanbur
tyv|янв;+арь|февр;+аль|мар;+т|апр;+ель|май|июн;+ь|июл;+ь|авг;+уст|сент;+ябрь|окт;+ябрь|нояб;+рь|дек;+абрь
tzm|yen;+nayer|yeb;+rayer|mar;+s|ibr;+ir|may;+yu|yun;+yu|yul;+yuz|ɣuc;+t|cut;+anbir|kṭu;+ber|nwa;+nbir|duj;+anbir
ug|يانۋار|فېۋرال|مارت|ئاپرېل|ماي|ئىيۇن|ئىيۇل|ئاۋغۇست|سېنتەبىر|ئۆكتەبىر|نويابىر|دېكابىر
uk*|січ;+ень;січня|лют;+ий;лютого|бер;+езень;березня|квіт;+ень;квітня|трав;+ень;травня|черв;+ень;червня|лип;+ень;липня|серп;+ень;серпня|вер;+есень;вересня|жовт;+ень;жовтня|лист;+опад;+а|груд;+ень;грудня
ur*|جنوری|فروری|مارچ|اپریل|مئی|جون|جولائی|اگست|ستمبر|اکتوبر|نومبر|دسمبر
uz*|yan;+var;янв;+ар;جنو;+ری|fev;+ral;фев;+рал;فبر;+وری|mar;+t;мар;+т;مار;+چ|apr;+el;апр;+ел;اپر;+یل|may;май;می|iyn;iyun;июн;جون|iyl;iyul;июл;جول;+ای|avg;+ust;авг;+уст;اگس;+ت|sen;+tabr;сен;+тябр;سپت;+مبر|okt;+abr;окт;+ябр;اکت;+وبر|noy;+abr;ноя;+бр;نوم;+بر|dek;+abr;дек;+абр;دسم;+بر
vai|m01;ꖨꖕ ꕪꕴ ꔞꔀꕮꕊ;ꖨꖕꔞ|m02;ꕒꕡ;+ꖝꖕ|m03;ꕾꖺ|m04;ꖢꖕ|m05;ꖑꕱ|m06;ꖱꘋ|m07;ꖱꕞ;+ꔤ|m08;ꗛꔕ|m09;ꕢꕌ|m10;ꕭꖃ|m11;ꔞꘋ;+ꕔꕿ ꕸꖃꗏ|m12;ꖨꖕ ꕪꕴ ꗏꖺꕮꕊ;ꖨꖕꗏ
ve|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
vec|jen;+aro|feb;+raro|mar;+so|apr;+ile|maj;+o|jug;+no|luj;+o|ago;+sto|set;+enbre|oto;+bre|nov;+enbre|dez;+enbre
vi*|thg 1;tháng 1|thg 2;tháng 2|thg 3;tháng 3|thg 4;tháng 4|thg 5;tháng 5|thg 6;tháng 6|thg 7;tháng 7|thg 8;tháng 8|thg 9;tháng 9|thg 10;tháng 10|thg 11;tháng 11|thg 12;tháng 12
vmw|janeiru|fevereiru|marsu|abril|maiu|junyu|julyu|agostu|setembru|outubru|novembru|dezembru
vo|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
vun|jan;+uari|feb;+ruari|mac;+hi|apr;+ilyi|mei|jun;+yi|jul;+yai|ago;agusti|sep;+temba|okt;+oba|nov;+emba|des;+emba
wa|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
wae|jen;+ner|hor;+nig|mär;+ze|abr;+ille|mei;+je|brá;+čet|hei;+wet|öig;+šte|her;+bštmánet|wím;+ánet|win;+termánet|chr;+ištmánet
wal|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
wbp|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
wo|sam;+wiyee|few;+riyee|mar;+s|awr;+il|mee|suw;+e|sul;+et|ut|sàt;+tumbar|okt;+oobar|now;+àmbar|des;+àmbar
xh|jan;+yuwari|feb;+ruwari|mat;+shi|epr;+eli|mey;+i|jun;+i|jul;+ayi|aga;+sti|sep;+t;+emba|okt;+hoba;okthobha|nov;+emba|dis;+emba
xnr|जन;+वरी|फ़र;+वरी|मार्च|अप्रैल|मई|जून|जुल;+ाई|अग;+स्त|सित;+ंबर|अक्तू;+बर|नव;+ंबर|दिस;+ंबर
xog|jan;+waliyo|feb;+waliyo|mar;+isi|apu;+li|maa;+yi|juu;+ni|jul;+aayi|agu;+sito|seb;+uttemba|oki;+tobba|nov;+emba|des;+emba
yav|o.1;pikítíkítie, oólí ú kutúan|o.2;siɛyɛ́, oóli ú kándíɛ|o.3;ɔnsúmbɔl, oóli ú kátátúɛ|mesiŋ, oóli ú kénie;o.4|ensil, oóli ú kátánuɛ;o.5|o.6;ɔsɔn|efute;o.7|o.8;pisuyú|imɛŋ i puɔs;o.9|imɛŋ i putúk,oóli ú kátíɛ;o.10|makandikɛ;o.11|o.12;pilɔndɔ́
yi|יאַנ;+ואַר|פֿעב;+רואַר|מערץ|אַפּר;+יל|מיי|יוני|יולי|אויג;+וסט|סעפּ;+טעמבער|אקט;+אבער|נאוו;+עמבער|דעצ;+עמבער
yo*|oshù shɛ́rɛ́;oṣù ṣẹ́rẹ́|oshù èrèlè;oṣù èrèlè|oshù ɛrɛ̀nà;oṣù ẹrẹ̀nà|oshù ìgbé;oṣù ìgbé|oshù ɛ̀bibi;oṣù ẹ̀bibi|oshù òkúdu;oṣù òkúdu|oshù agɛmɔ;oṣù agẹmọ|oshù ògún;oṣù ògún|oshù owewe;oṣù owewe|oshù ɔ̀wàrà;oṣù ọ̀wàrà|oshù bélú;oṣù bélú|oshù ɔ̀pɛ̀;oṣù ọ̀pẹ̀
yrl|ye;+pé|mk;mukũi|ms;musapíri|id;irũdí|pu;pú|py;pú-yepé|pm;pú-mukũi|ps;pú-musapíri|pi;pú-irũdí|yepé-putimaã;yp|yepé-yepé;yy|yepé-mukũi;ym
yue*|1月|2月|3月|4月|5月|6月|7月|8月|9月|10月|11月|12月
za|ndwenit|ndwenngeih|ndwensam|ndwenseiq|ndwenngux|ndwenloeg|ndwencaet|ndwenbet|ndwengouj|ndwencib|ndwencib'it|ndwencibngeih
zgh|ⵉⵏⵏ;+ⴰⵢⵔ|ⴱⵕⴰ;+ⵢⵕ|ⵎⴰⵕ;+ⵚ|ⵉⴱⵔ;+ⵉⵔ|ⵎⴰⵢ;+ⵢⵓ|ⵢⵓⵏ;+ⵢⵓ|ⵢⵓⵍ;+ⵢⵓⵣ|ⵖⵓⵛ;+ⵜ|ⵛⵓⵜ;+ⴰⵏⴱⵉⵔ|ⴽⵜⵓ;+ⴱⵔ|ⵏⵓⵡ;+ⴰⵏⴱⵉⵔ|ⴷⵓⵊ;+ⴰⵏⴱⵉⵔ
zh*|1月;m01;一月|2月;m02;二月|3月;m03;三月|4月;m04;四月|5月;m05;五月|6月;m06;六月|7月;m07;七月|8月;m08;八月|9月;m09;九月|10月;m10;十月|11月;m11;十一月|12月;m12;十二月
zu*|jan;+uwari|feb;+ruwari|mas;+hi|eph;+reli|mey;+i|jun;+i|jul;+ayi|aga;+sti|sep;+themba|okt;+hoba|nov;+emba|dis;+emba`;
