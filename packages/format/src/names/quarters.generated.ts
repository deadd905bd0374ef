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

/** A row for some locales: their tags; the full and the short names; the pattern of a short and of a full name, as `#`, with a year; and the full and the short names that stand alone. An empty cell is as its like. */
export const QUARTER_TABLE: string = `af|#e kwartaal;1st;2d;3d;4d|K#|# y
nl|#e kwartaal|K#|# y
et nb nn no|#. kvartal|K#|# y
da|#. kvartal|#. kvt.|# y
hr-BA|#. kvartal|#. kv.|# y.
sr-Latn sr-ME sr-RO sr-TR|#i kvartal;prv;drug;treć;četvrt|#. kv.|# y.
bs|#i kvartal;Prv;Drug;Treć;Četvrt|KV#|# y.
hr|#. kvartal|#kv|# y.|||#. kv.
sv|# kvartalet;1:a;2:a;3:e;4:e|K#|# y
az|# kvartal;1-ci;2-ci;3-cü;4-cü|# kv.;1-ci;2-ci;3-cü;4-cü|y #
de|#. Quartal|Q#|# y
rm|#. quartal|Q#|# y
en hi-Latn|# quarter;1st;2nd;3rd;4th|Q#|# y
chr|# ᎩᏄᏙᏗ;1st;2nd;3rd;4th|Q#|# y
cs|#. čtvrtletí|Q#|# y
sk|#. štvrťrok|Q#|# y
fil|ika-# quarter;1;2;3;4 na|Q#|# y
cy|#;chwarter 1af;2il chwarter;3ydd chwarter;4ydd chwarter|Ch#|# y
dsb hsb|#. kwartal|kw#|# y
pl|I# kwartał;;I;II;V|I# kw.;;I;II;V|# y
ka|I# კვარტალი;;I;II;V|I# კვ.;;I;II;V|#, y
lt|I# ketvirtis;;I;II;V|I# k.;;I;II;V|y #|||I# ketv.;;I;II;V
hu|I#. negyedév;;I;II;V|I#. n.év;;I;II;V|y. #||#. negyedév|#. n.év
ro|trimestrul #;I;al II-lea;al III-lea;al IV-lea|trim. I#;;I;II;V|# y
ro-MD|trimestrul #|trim. #|# y||Trimestrul #|Trim. #
fr-ML|le # trimestre;1er;2ème;3ème;4ème|T#|# y||# trimestre;1er;2ème;3ème;4ème
es-US|# trimestre;1er;2.º;3er;4.º|T#|# y|# 'de' y
es|# trimestre;1.er;2.º;3.er;4.º|T#|# y|# 'de' y
es-AR|# trimestre;1.er;2.º;3.er;4.º|T#|# 'de' y
es-PA|# trimestre;1er.;2do.;3er.;4.º|T#|# 'de' y
es-VE|# trimestre;1er;2do;3er;4to|T#|# 'de' y
es-CL|#.º trimestre|T#|# 'de' y||# trimestre;1.°;2.°;3.°;4.º
es-419 es-BO es-BR es-BZ es-CO es-CR es-CU es-EC es-GT es-HN es-NI es-PE es-PR es-PY es-SV es-UY pt-AO pt-CH pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-PT pt-ST pt-TL|#.º trimestre|T#|# 'de' y
es-MX gl|#.º trimestre|T#|# y|# 'de' y
pt|#º trimestre|T#|# 'de' y
it|#º trimestre|T#|# y
fr|# trimestre;1er;2e;3e;4e|T#|# y
ca|# trimestre;1r;2n;3r;4t|#T|# y|# 'del' y
es-DO|#.º trimestre|Q#|# 'de' y
vi|Quý #|Q#|# y|# 'năm' y|quý #
he|רבעון #|Q#|# y
ig|Ọkara #|Q#|# y
zu|ikota yesi-#|Q#|# y
ak|#;Kɔta a ɛdi kan;kɔta a ɛtɔ so mmienu;Kɔta a ɛtɔ so mmiɛnsa;Kɔta a ɛtɔ so nnan|Kɔta#|# y
el|#ο τρίμηνο|Τ#|# y
ga|#ú ráithe|R#|# y
so|Rubaca #aad|R#|# y
gd|#airteal;1d ch;2na c;3s c;4mh c|C#|# y
ha|Kwata na #;ɗaya;biyu;uku;huɗu|K#|# y
id|Kuartal ke-#|K#|# y
pcm|# Kwọ́ta;Fẹ́st;Sẹ́kọ́n;Tọ́d;Fọ́t|K#|# y
is|#. fjórðungur|F#|# y
fi|#. neljännes|#. nelj.|# y
sl|#. četrtletje|#. čet.|# y
lv|#. ceturksnis|#.\u00a0cet.|y. 'g'. #
eu|#. hiruhilekoa|#Hh|y('e')'ko' #
tr|#. çeyrek|Ç#|y #
am|#ኛው ሩብ|ሩብ#|y #
qu|Q#|Q#|y #
ja|第#四半期|Q#|y/#|y年#
zh-HK zh-Hant-HK zh-Hant-MO zh-MO|第#季|Q#|y年#
yue zh-AU zh-BN zh-GB zh-GF zh-Hant zh-ID zh-PA zh-PF zh-PH zh-SR zh-TH zh-TW zh-US zh-VN|第#季|第#季|y年#
az-Arab az-Cyrl az-IQ az-IR az-RU bs-Cyrl en-Dsrt en-Shaw ha-Arab ha-CM ha-SD kok-Latn mn-CN mn-Mong ms-Arab ms-CC pa-Arab pa-PK sd-Deva sd-IN uz-AF uz-Arab uz-CN uz-Cyrl zh-Latn|
jv|triwulan kaping #;pisan;loro;telu;papat|TW#|# y
ms|Suku #;pertama;Ke-2;Ke-3;Ke-4|S#|# y
lo|ໄຕຣມາດ #|ຕມ#|# y|||ຕ#
sw|Robo ya #|Robo ya #|# y
ti|#ይ ርብዒ|ር#|# y
yo-BJ|Ìdámɛ́rin #;kíní;Kejì;Kɛta;Kɛrin|Ìdámɛ́rin #;kíní;Kejì;Kɛta;Kɛrin|# y
yo|Ìdámẹ́rin #;kíní;Kejì;Kẹta;Kẹrin|Ìdámẹ́rin #;kíní;Kejì;Kẹta;Kẹrin|# y
ko|제 #/4분기|#분기|y년 #
sq|tremujori i #;parë;dytë;tretë;katërt|tremujori I#;;I;II;V|#, y||Tremujori i #;1-rë;2-të;3-të;4-t|Tremujori I#;;I;II;V
tk|#-nji çärýek|#Ç|y #
uz|#-chorak|#-ch|y, #
cv|#-мӗш чӗрӗк|#-мӗш чӗр.|y, #
ky|#-чейрек|#-чей.|y-'ж'., #|||#-ч.
kk|# тоқсан;І;ІІ;ІІІ;IV|# тқс.;І;ІІ;ІІІ;IV|y\u202f'ж'. #
mn|#-р улирал|I# улирал;;I;II;V|y\u202f'оны' #
ba|# квартал;1-се;2-се;3-сө;4-се|# кв.;1-се;2-се;3-сө;4-се|#, y 'й'.
be|# квартал;1-шы;2-гі;3-ці;4-ты|# кв.;1-шы;2-гі;3-ці;4-ты|# y
sr sr-Cyrl-ME|#и квартал;прв;друг;трећ;четврт|#. кв.|# y.
mk|#о тримесечје;прв;втор;трет;четврт|#.;јан. – мар;апр. – јун;јул. – сеп;окт. – дек|# y\u202f'г'.
bg|#. тримесечие|#. трим.|# y\u202f'г'.
ru|#-й квартал|#-й кв.|# y\u202f'г'.
uk|#-й квартал|#-й кв.|# y|# y\u202f'р'.
^e00 th|фЕУСвЪ #|фЕУСвЪ #|# y|# G y
^1780 km|ЏђКиИжПБи #|ЏђКиИжПБи #|# y
^c80 kn|#Шч ФэашЮоипЕ|Фэаш #|# y
^900 hi|#р ФпЮойр;Ъйв;Цтиа;Фриа;КьХ|Фп#|# y
^900 mr|# ФпЮойр;ЪэаХЮ;ЦэепФрЯ;ФуФрЯ;КФсаэХ|Фп#;ѧ;Ѩ;ѩ;Ѫ|# y
^900 ne|#ы ФэашЮоипЕ;Ъйпв;Цыиэа;Фчиэа;КьХ|#ы ФэашЮоипЕ;Ъйпв;Цыиэа;Фчиэа;КьХ|y #||# ФэашЮоипЕ;ЪэаХЮ;ЦэепФрЯ;ФуФрЯ;КФсаэХ
^900 kok|#чЂ ФэашЮоирЕ;1в;2а;3а;4Х|Q#|y #|||ФпЮэй#
^1000 shn|ОѢЙкМЭаѼкႁнЕкႈ #|ОѢЙкМЭаѼкႁнЕкႈ #|y #|||ႁнЕкႈ#
^1000 my|# ОЯжиМЕАк;ЕБЙ;ВЯАЭК;ААЭК;ЅАЯАйБ|Q#|y #
^a80 gu|#ы ФэапЮои;1в;2М;3М;4Х|Q#|y #
^d80 si|# рб КялъЭєр|Кялъ:#|y #
kk-AF kk-Arab kk-CN kk-IR kk-MN|#ىنشى توقسان;ءبىر;ەك;ءۇش;ءتورت|#- توقسان|y #
ps|# ربعه;لومړۍ;۲مه;۳مه;۴مه|# ربعه;لومړۍ;۲مه;۳مه;۴مه|y #
sd|#ين ٽي ماهي;پهر;ٻ;ٽ;چوٿ|#ين ٽماهي;پهر;ٻ;ٽ;چوٿ|y #
ar|الربع ال#;أول;ثاني;ثالث;رابع|الربع ال#;أول;ثاني;ثالث;رابع|# y
fa-AF|ربع #;اول;دوم;سوم;چهارم|ر#;۱;۲;۳;۴|# y
fa|سه‌ماههٔ #;اول;دوم;سوم;چهارم|س‌م#;۱;۲;۳;۴|# y
ur|#ی سہ ماہی;پہل;دوسر;تیسر;چوته|#ی سہ ماہی;پہل;دوسر;تیسر;چوته|# y
^980 as|# ФпШпЮой;ЪэѰХЮ;ЦэЬпФрЯм;ФуФрЯм;КФсѰэХ|#Ѓ ФпЃ;ѧЮ;ѨЯм;ѩЯм;ѪѰэХ|# y
^980 bn|#ФэашЮоипЕ;;ЦэЬпФрЯм ;ФуФрЯм ;КФсаэХ |#ФэашЮоипЕ;;ЦэЬпФрЯм ;ФуФрЯм ;КФсаэХ |# y|||Q#
^b00 or|# ФэаџЮои;1Ю;2џ;3џ;4аэХ|Q#|# y
^a00 pa|#р ФпЮойр;Ъйпв;ЦтМ;ФрМ;КьХ|ФпЮойр#|# y
^b80 ta|#э ЕовоУэПс;ЮсФв;ЇаУэПоЮ;ЮтЩэбоЮ;ШоЩэЕоЮ|Ео.#|# y
^c00 te|#е ФэашЮоипЕЂ|Фэаш#|# y
hy|# եռամսյակ;1-ին;2-րդ;3-րդ;4-րդ|# եռմս.;1-ին;2-րդ;3-րդ;4-րդ|y թ. #
^d00 ml|#оЂ ЪоЦЂ;ВШэШ;аУэП;ЮтШэШ;Шов|#оЂ ЪоЦЂ;ВШэШ;аУэП;ЮтШэШ;Шов|y #
^5680 zh zh-Hans-HK zh-Hans-MO|第#季度;一;二;三;ћ|#季度|y年第Q季度`;
