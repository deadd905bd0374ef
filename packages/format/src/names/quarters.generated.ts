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
dsb hsb|#. kwartal|kw#|# y
et nb nn no|#. kvartal|K#|# y
da|#. kvartal|#. kvt.|# y
hr-BA|#. kvartal|#. kv.|# y.
hr|#. kvartal|#kv|# y.|||#. kv.
sr-Latn sr-ME sr-RO sr-TR|#i kvartal;prv;drug;treć;četvrt|#. kv.|# y.
bs|#i kvartal;Prv;Drug;Treć;Četvrt|KV#|# y.
sv|# kvartalet;1:a;2:a;3:e;4:e|K#|# y
az|# kvartal;1-ci;2-ci;3-cü;4-cü|# kv.;1-ci;2-ci;3-cü;4-cü|y #
de|#. Quartal|Q#|# y
rm|#. quartal|Q#|# y
en hi-Latn|# quarter;1st;2nd;3rd;4th|Q#|# y
chr|# ᎩᏄᏙᏗ;1st;2nd;3rd;4th|Q#|# y
ca|# trimestre;1r;2n;3r;4t|#T|# y|# 'del' y
es-US|# trimestre;1er;2.º;3er;4.º|T#|# y|# 'de' y
es|# trimestre;1.er;2.º;3.er;4.º|T#|# y|# 'de' y
es-AR|# trimestre;1.er;2.º;3.er;4.º|T#|# 'de' y
es-CL|#.º trimestre|T#|# 'de' y||# trimestre;1.°;2.°;3.°;4.º
es-419 es-BO es-BR es-BZ es-CO es-CR es-CU es-EC es-GT es-HN es-NI es-PE es-PR es-PY es-SV es-UY pt-AO pt-CH pt-CV pt-GQ pt-GW pt-LU pt-MO pt-MZ pt-PT pt-ST pt-TL|#.º trimestre|T#|# 'de' y
es-MX gl|#.º trimestre|T#|# y|# 'de' y
es-DO|#.º trimestre|Q#|# 'de' y
pt|#º trimestre|T#|# 'de' y
es-PA|# trimestre;1er.;2do.;3er.;4.º|T#|# 'de' y
es-VE|# trimestre;1er;2do;3er;4to|T#|# 'de' y
fr|# trimestre;1er;2e;3e;4e|T#|# y
fr-ML|le # trimestre;1er;2ème;3ème;4ème|T#|# y||# trimestre;1er;2ème;3ème;4ème
it|#º trimestre|T#|# y
ro-MD|trimestrul #|trim. #|# y||Trimestrul #|Trim. #
ro|trimestrul #;I;al II-lea;al III-lea;al IV-lea|trim. I#;;I;II;V|# y
sq|tremujori i #;parë;dytë;tretë;katërt|tremujori I#;;I;II;V|#, y||Tremujori i #;1-rë;2-të;3-të;4-t|Tremujori I#;;I;II;V
ka|I# კვარტალი;;I;II;V|I# კვ.;;I;II;V|#, y
pl|I# kwartał;;I;II;V|I# kw.;;I;II;V|# y
lt|I# ketvirtis;;I;II;V|I# k.;;I;II;V|y #|||I# ketv.;;I;II;V
hu|I#. negyedév;;I;II;V|I#. n.év;;I;II;V|y. #||#. negyedév|#. n.év
lv|#. ceturksnis|#.\u00a0cet.|y. 'g'. #
is|#. fjórðungur|F#|# y
cs|#. čtvrtletí|Q#|# y
sk|#. štvrťrok|Q#|# y
fil|ika-# quarter;1;2;3;4 na|Q#|# y
cy|#;chwarter 1af;2il chwarter;3ydd chwarter;4ydd chwarter|Ch#|# y
gd|#airteal;1d ch;2na c;3s c;4mh c|C#|# y
ha|Kwata na #;ɗaya;biyu;uku;huɗu|K#|# y
id|Kuartal ke-#|K#|# y
pcm|# Kwọ́ta;Fẹ́st;Sẹ́kọ́n;Tọ́d;Fọ́t|K#|# y
ak|#;Kɔta a ɛdi kan;kɔta a ɛtɔ so mmienu;Kɔta a ɛtɔ so mmiɛnsa;Kɔta a ɛtɔ so nnan|Kɔta#|# y
jv|triwulan kaping #;pisan;loro;telu;papat|TW#|# y
ms|Suku #;pertama;Ke-2;Ke-3;Ke-4|S#|# y
yo-BJ|Ìdámɛ́rin #;kíní;Kejì;Kɛta;Kɛrin|Ìdámɛ́rin #;kíní;Kejì;Kɛta;Kɛrin|# y
yo|Ìdámẹ́rin #;kíní;Kejì;Kẹta;Kẹrin|Ìdámẹ́rin #;kíní;Kejì;Kẹta;Kẹrin|# y
el|#ο τρίμηνο|Τ#|# y
ga|#ú ráithe|R#|# y
so|Rubaca #aad|R#|# y
ig|Ọkara #|Q#|# y
he|רבעון #|Q#|# y
vi|Quý #|Q#|# y|# 'năm' y|quý #
zu|ikota yesi-#|Q#|# y
lo|ໄຕຣມາດ #|ຕມ#|# y|||ຕ#
sw|Robo ya #|Robo ya #|# y
ti|#ይ ርብዒ|ር#|# y
fi|#. neljännes|#. nelj.|# y
sl|#. četrtletje|#. čet.|# y
eu|#. hiruhilekoa|#Hh|y('e')'ko' #
tr|#. çeyrek|Ç#|y #
am|#ኛው ሩብ|ሩብ#|y #
qu|Q#|Q#|y #
ja|第#四半期|Q#|y/#|y年#
zh-HK zh-Hant-HK zh-Hant-MO zh-MO|第#季|Q#|y年#
zh zh-Hans-HK zh-Hans-MO|第#季度;一;二;三;四|#季度|y年第Q季度
yue zh-AU zh-BN zh-GB zh-GF zh-Hant zh-ID zh-PA zh-PF zh-PH zh-SR zh-TH zh-TW zh-US zh-VN|第#季|第#季|y年#
az-Arab az-Cyrl az-IQ az-IR az-RU bs-Cyrl en-Dsrt en-Shaw ha-Arab ha-CM ha-SD kok-Latn mn-CN mn-Mong ms-Arab ms-CC pa-Arab pa-PK sd-Deva sd-IN uz-AF uz-Arab uz-CN uz-Cyrl zh-Latn|
cv|#-мӗш чӗрӗк|#-мӗш чӗр.|y, #
uz|#-chorak|#-ch|y, #
tk|#-nji çärýek|#Ç|y #
ko|제 #/4분기|#분기|y년 #
^600 ar|ħńıĨĹ ħń#;ģňń;īħņŊ;īħńī;ıħĨĹ|ħńıĨĹ ħń#;ģňń;īħņŊ;īħńī;ıħĨĹ|# y
^600 fa-AF|ıĨĹ #;ħňń;įňŅ;ĳňŅ;چŇħıŅ|ı#;۱;۲;۳;۴|# y
^600 fa|ĳŇ‌ŅħŇŇŔ #;ħňń;įňŅ;ĳňŅ;چŇħıŅ|ĳ‌Ņ#;۱;۲;۳;۴|# y
^600 ur|#ی ĳہ Ņħہی;žہń;įňĳı;Īیĳı;چňĪŇ|#ی ĳہ Ņħہی;žہń;įňĳı;Īیĳı;چňĪŇ|# y
^600 ps|# ıĨĹŇ;ńňŅړۍ;۲ŅŇ;۳ŅŇ;۴ŅŇ|# ıĨĹŇ;ńňŅړۍ;۲ŅŇ;۳ŅŇ;۴ŅŇ|y #
^600 kk-AF kk-Arab kk-CN kk-IR kk-MN|#ŉņĴŉ Īňłĳħņ;ġĨŉı;ەŃ;ġۇĴ;ġĪňıĪ|#- Īňłĳħņ|y #
^600 sd|#Ŋņ ŽŊ ŅħŇŊ;žŇı;Ż;Ž;چňſ|#Ŋņ ŽŅħŇŊ;žŇı;Ż;Ž;چňſ|y #
^1000 shn|ĞŢęĺĜĭİżĺႁĽĕĺႈ #|ĞŢęĺĜĭİżĺႁĽĕĺႈ #|y #|||ႁĽĕĺႈ#
^1000 my|# ĞįĶĸĜĕĐĺ;ĕđę;ĒįĐĭĚ;ĐĐĭĚ;ąĐįĐĹđ|Q#|y #
^900 kok|#ŇĂ ĤōİňĮľĸŀĕ;1Ĳ;2İ;3İ;4ĥ|Q#|y #|||ĤĿĮōĹ#
^900 ne|#ŋ ĤōİňĮľĸĿĕ;ĪĹĿĲ;Ħŋĸōİ;ĤŇĸōİ;ĚŌĥ|#ŋ ĤōİňĮľĸĿĕ;ĪĹĿĲ;Ħŋĸōİ;ĤŇĸōİ;ĚŌĥ|y #||# ĤōİňĮľĸĿĕ;ĪōİĥĮ;ĦōĵĿĤŀį;ĤŃĤŀį;ĚĤŁİōĥ
^900 mr|# ĤĿĮľĹŀ;ĪōİĥĮ;ĦōĵĿĤŀį;ĤŃĤŀį;ĚĤŁİōĥ|ĤĿ#;ŧ;Ũ;ũ;Ū|# y
^900 hi|#ŀ ĤĿĮľĹŀ;ĪĹĲ;Ħłĸİ;Ĥŀĸİ;ĚŌĥ|ĤĿ#|# y
^a00 pa|#ŀ ĤĿĮľĹŀ;ĪĹĿĲ;ĦłĜ;ĤŀĜ;ĚŌĥ|ĤĿĮľĹŀ#|# y
^980 as|# ĤĿĨĿĮľĹ;ĪōŰĥĮ;ĦōĬĿĤŀįļ;ĤŃĤŀįļ;ĚĤŁŰōĥ|#ă ĤĿă;ŧĮ;Ũįļ;ũįļ;ŪŰōĥ|# y
^980 bn|#ĤōİňĮľĸĿĕ;;ĦōĬĿĤŀįļ ;ĤŃĤŀįļ ;ĚĤŁİōĥ |#ĤōİňĮľĸĿĕ;;ĦōĬĿĤŀįļ ;ĤŃĤŀįļ ;ĚĤŁİōĥ |# y|||Q#
^c80 kn|#ĨŇ ĤōİňĮľĸĿĕ|Ĥōİň #|# y
^c00 te|#ĵ ĤōİňĮľĸĿĕĂ|Ĥōİň#|# y
^b00 or|# ĤōİşĮľĸ;1Į;2ş;3ş;4İōĥ|Q#|# y
^a80 gu|#ŋ ĤōİĿĮľĸ;1Ĳ;2Ĝ;3Ĝ;4ĥ|Q#|y #
^d80 si|# ŀı ĚŏĻŊĭŔŀ|ĚŏĻŊ:#|y #
^500 hy|# ťżšŴŽŵšů;1-ūŶ;2-րŤ;3-րŤ;4-րŤ|# ťżŴŽ.;1-ūŶ;2-րŤ;3-րŤ;4-րŤ|y ũ. #
^400 ba|# ĺĲİŀłİĻ;1-Łĵ;2-Łĵ;3-Łө;4-Łĵ|# ĺĲ.;1-Łĵ;2-Łĵ;3-Łө;4-Łĵ|#, y 'Ĺ'.
^400 be|# ĺĲİŀłİĻ;1-ňŋ;2-ĳŖ;3-ņŖ;4-łŋ|# ĺĲ.;1-ňŋ;2-ĳŖ;3-ņŖ;4-łŋ|# y
^400 sr sr-Cyrl-ME|#ĸ ĺĲİŀłİĻ;ĿŀĲ;ĴŀŃĳ;łŀĵś;ŇĵłĲŀł|#. ĺĲ.|# y.
^400 mk|#ľ łŀĸļĵŁĵŇŘĵ;ĿŀĲ;Ĳłľŀ;łŀĵł;ŇĵłĲŀł|#.;ŘİĽ. – ļİŀ;İĿŀ. – ŘŃĽ;ŘŃĻ. – ŁĵĿ;ľĺł. – Ĵĵĺ|# y\u202f'ĳ'.
^400 bg|#. łŀĸļĵŁĵŇĸĵ|#. łŀĸļ.|# y\u202f'ĳ'.
^400 ru|#-Ĺ ĺĲİŀłİĻ|#-Ĺ ĺĲ.|# y\u202f'ĳ'.
^400 uk|#-Ĺ ĺĲİŀłİĻ|#-Ĺ ĺĲ.|# y|# y\u202f'ŀ'.
^400 kk|# łľқŁİĽ;Ć;ĆĆ;ĆĆĆ;IV|# łқŁ.;Ć;ĆĆ;ĆĆĆ;IV|y\u202f'Ķ'. #
^400 ky|#-ŇĵĹŀĵĺ|#-ŇĵĹ.|y-'Ķ'., #|||#-Ň.
^400 mn|#-ŀ ŃĻĸŀİĻ|I# ŃĻĸŀİĻ;;I;II;V|y\u202f'ľĽŋ' #
^d00 ml|#ľĂ ĪľĦĂ;ĒĨōĨ;İģōğ;ĮłĨōĨ;ĨľĲ|#ľĂ ĪľĦĂ;ĒĨōĨ;İģōğ;ĮłĨōĨ;ĨľĲ|y #
^b80 ta|#ō ĕľĲľģōğŁ;ĮŁĤĲ;ćİģōğľĮ;ĮłĩōıľĮ;ĨľĩōĕľĮ|ĕľ.#|# y
^1780 km|ďŒĚĸĘĶğđĸ #|ďŒĚĸĘĶğđĸ #|# y
^e00 th|ńĕģġĲĪ #|ńĕģġĲĪ #|# y|# G y`;
