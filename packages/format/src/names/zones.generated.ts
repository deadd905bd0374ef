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

/** A row for each metazone: its main zone, then its standard time, and after `*` its daylight time. Each of those has a month since 1970 in which the zone had it; its offsets in minutes, with the hour since 1970 of each change between them, in base 36; and its abbreviations, the usual one first. The offsets are from the tz database. */
export const ZONE_TABLE: string = `Africa/Johannesburg|660;2i -ck3d 3c -54jc 50 -5161 3c -4xso 50 -4ufd 3c;SAST
Africa/Lagos|660;1o;WAT
Africa/Maputo|660;3c;CAT
Africa/Nairobi|660;50;EAT
America/Adak|660;-go;HAST|*666;-f0;HADT HDT
America/Argentina/Buenos_Aires|660;-50;ART|*467;-3c 5l8r -50 74zf -3c;ARST
America/Argentina/San_Luis|473;-6o 7h1g -50;WART|*467;-50;WARST
America/Asuncion|660;-6o ilg -50 sq3 -6o aakr -50;PYT|*647;-50;PYST
America/Bogota|660;-8c;COT|*272;-6o;COST
America/Caracas|660;-6o 74lj -7i 8pdj -6o;VET
America/Cayenne|660;-50;GFT
America/Chicago|660;-a0;CST HNC|*666;-8c;CDT HAC
America/Denver|660;-bo;MST HNR|*666;-a0;MDT HAR
America/Guayaquil|660;-8c;ECT
America/Guyana|660;-69 11qs -50 46fg -6o;GYT
America/Halifax|660;-6o;AST HNA|*666;-50;ADT HAA
America/Havana|660;-8c;CST|*666;-6o;CDT
America/Juneau|660;-f0;AKST|*666;-dc;AKDT
America/La_Paz|660;-6o;BOT
America/Lima|660;-8c;PET|*289;-6o;PEST
America/Los_Angeles|660;-dc;PST HNP|*666;-bo;PDT HAP
America/Manaus|660;-6o;AMT|*287;-50;AMST
America/Mazatlan|660;-bo;MST|*630;-a0;MDT
America/Miquelon|660;-50;PMST HNPM|*666;-3c;PMDT HAPM
America/Montevideo|660;-50;UYT|*539;-3c ra3 -2i sbe -46 xmr -3c;UYST
America/New_York|660;-8c;EST HNE|*666;-6o;EDT HAE
America/Noronha|660;-3c;FNT|*383;-1o;FNST
America/Nuuk|642;-50 a01d -3c;WGT|*630;-3c a421 -1o;WGST
America/Nuuk|660;-3c;|*666;-1o;
America/Paramaribo|660;-5u 2rrg -50;SRT
America/Rio_Branco|660;-8c;ACT
America/Santiago|666;-6o;CLT|*660;-50;CLST
America/Sao_Paulo|660;-50;BRT|*587;-3c;BRST
America/Scoresbysund|648;-1o a6wp -3c;EGT|*642;0 a6wp -1o;EGST
America/St_Johns|660;-5u;NST HNT|*666;-46 3fgs -2i 3m7g -46;NDT HAT
America/Whitehorse|660;-bo;MST
Antarctica/Casey|635;ic 9zps dc;
Antarctica/Davis|660;bo 7h5v 8c 7jtw bo 7uv7 8c 7x18 bo;DAVT
Antarctica/DumontDUrville|660;go;DDUT
Antarctica/Mawson|660;a0 7h5w 8c;MAWT
Antarctica/Rothera|660;0 1as0 -50;ROTT
Antarctica/Syowa|660;50;SYOT
Antarctica/Vostok|660;bo 4iwh 0 4nyo bo a4z7 8c;VOST
Asia/Almaty|408;a0 431x 8c 454l a0 a6ci 8c;ALMT|*414;bo 3zok a0 46f8 bo;ALMST
Asia/Almaty|643;a0 a6ci 8c;
Asia/Almaty|660;8c;
Asia/Anadyr|480;lo 2e7n k0 431r ic 454f k0 7o5r ic 7qvr k0;ANAT|*474;nc 2atn lo 3zoe k0 46f2 lo 7k52 k0;ANAST
Asia/Aqtau|408;6o 454m 8c 4n9x 6o 6jla 8c;|*414;a0 4qna 8c;
Asia/Aqtobe|408;6o 454m 8c;AQTT|*414;a0;
Asia/Aqtobe|643;8c;
Asia/Ashgabat|660;8c;TMT
Asia/Baku|660;50 49sn 6o;AZT|*546;6o 4xip 8c;AZST
Asia/Bangkok|660;bo;ICT
Asia/Bishkek|660;8c 6ov6 a0;KGT|*425;a0;
Asia/Brunei|660;dc;BNT
Asia/Colombo|429;au 51du a0 6tf7 96;
Asia/Dhaka|660;a0;BDT BST|*476;bo;BDST
Asia/Dili|660;f0;TLT
Asia/Dubai|660;6o;GST
Asia/Dushanbe|660;8c;TJT
Asia/Hong_Kong|660;dc;HKT|*115;f0;HKST
Asia/Hovd|660;a0 1i3u bo;HOVT|*557;dc;HOVST
Asia/Irkutsk|660;dc 431v bo 454j dc 7qvu f0 8f4h dc;IRKT|*486;f0 3zoi dc 46f6 f0;IRKST
Asia/Jakarta|660;bo;WIB
Asia/Jayapura|660;f0;WIT
Asia/Jerusalem|660;3c;IST|*666;50;IDT
Asia/Kabul|660;7i;AFT
Asia/Kamchatka|660;k0 431r ic 454f k0 7o5r ic 7qvr k0;PETT|*486;lo 3zoe k0 46f2 lo 7k52 k0;PETST
Asia/Karachi|660;8c;PKT PST|*474;a0;PKST
Asia/Kathmandu|660;96 307v 9l;NPT NST
Asia/Kolkata|660;96;IST
Asia/Krasnoyarsk|660;bo 431w a0 454k bo 7qvv dc 8f4i bo;KRAT|*486;dc 3zoj bo 46f7 dc;KRAST
Asia/Kuching|660;dc;MYT MST
Asia/Magadan|660;ic 431s go 454g ic 7qvr k0 8f4e go 8p8g ic;MAGT|*486;k0 3zof ic 46f3 k0;MAGST
Asia/Makassar|660;dc;WITA
Asia/Manila|660;dc;PST PHT PHST
Asia/Novosibirsk|552;bo 431w a0 454k bo 4gj8 a0 7qvw bo 8f4j a0 8qx8 bo;NOVT|*486;dc 3zoj bo 46f7 dc 4e74 bo;NOVST
Asia/Omsk|660;a0 431x 8c 454l a0 7qvw bo 8f4j a0;OMST|*486;bo 3zok a0 46f8 bo;OMSST
Asia/Oral|408;6o 454m 8c 49sm 6o 6jla 8c;ORAT|*414;8c;
Asia/Pyongyang|574;e6 92yf f0;
Asia/Qyzylorda|408;8c 454l a0 49sl 8c 6jl9 a0 977u 8c;QYZT|*414;a0;
Asia/Riyadh|660;50;AST
Asia/Sakhalin|531;ic 431s go 454g ic 5854 go 7qvs ic 8f4f go 8ops ic;SAKT|*486;k0 3zof ic 46f3 k0 5493 ic;SAKST
Asia/Seoul|660;e6 -4kgx f0 -2yrl e6 -1ks8 f0;KST|*222;go -2r68 fu 39d5 go;KDT
Asia/Shanghai|660;dc;CST
Asia/Singapore|660;ci 295s dc;SGT SST
Asia/Taipei|660;dc;CST
Asia/Tashkent|660;8c;UZT
Asia/Tbilisi|660;50 4n9w 6o 6jlb 50 6mbb 6o;GET|*415;6o 4qn8 8c 6h97 6o;GEST
Asia/Tehran|660;5u 1grw 6o 1nx8 5u;IRST|*629;7i 1jn8 8c 1rjx 7i;IRDT
Asia/Thimphu|660;a0;BTT
Asia/Tokyo|660;f0;JST|*-222;go;JDT
Asia/Ulaanbaatar|660;bo 1i3t dc;ULAT|*557;f0;ULAST
Asia/Vladivostok|660;go 431t f0 454h go 7qvs ic 8f4f go;VLAT|*486;ic 3zog go 46f4 ic;VLAST
Asia/Yakutsk|660;f0 431u dc 454i f0 7qvt go 8f4g f0;YAKT|*486;go 3zoh f0 46f5 go;YAKST
Asia/Yangon|660;au;MMT
Asia/Yekaterinburg|660;8c 7qvx a0 8f4k 8c;YEKT|*486;a0;YEKST
Asia/Yerevan|660;50 4u0n 6o;AMT|*498;6o 549a 8c;AMST
Atlantic/Azores|660;-1o;AZOT|*666;0;AZOST
Atlantic/Canary|660;0;WET WEZ|*666;1o;WEST WESZ
Atlantic/Cape_Verde|660;-3c 13w4 -1o;CVT
Atlantic/Reykjavik|660;0;GMT
Atlantic/South_Georgia|660;-3c;GST
Atlantic/Stanley|660;-6o 2i5g -50 328r -6o 7n4u -50;FKT|*479;-3c 2y83 -50;FKST
Australia/Adelaide|666;f0 -da09 fu;ACST|*660;hi;ACDT
Australia/Eucla|660;el;ACWST|*468;g9;ACWDT
Australia/Lord_Howe|666;hi;LHST|*660;j6 2yzs ic;LHDT
Australia/Perth|660;dc;AWST|*468;f0;AWDT
Australia/Sydney|666;go;AEST|*660;ic;AEDT
Europe/Bucharest|660;3c;EET OEZ|*666;50;EEST OESZ
Europe/Dublin|*666;1o;IST
Europe/Istanbul|660;50;TRT TSİ TSI
Europe/London|*666;1o;BST
Europe/Minsk|531;50;FET
Europe/Moscow|660;50 7qvz 6o 8f4m 50;MSK МСК|*486;6o;MSD
Europe/Paris|660;1o;CET MET MEZ SEČ|*666;3c;CEST MEST MESZ SELČ
Europe/Samara|660;50 43g0 6o 7o5z 50 7qvz 6o;SAMT|*486;8c 7k5a 6o;SAMST
Europe/Volgograd|605;6o 3ipb 50 3zon 6o 49sn 50 7qvz 6o 8f4m 50 967z 6o 9kva 50;VOLT|*486;8c 3fby 6o;
Indian/Chagos|660;8c 4vuj a0;IOT
Indian/Christmas|660;bo;CXT
Indian/Cocos|660;au;CCT
Indian/Kerguelen|660;8c;
Indian/Mahe|660;6o;SCT
Indian/Maldives|660;8c;MVT
Indian/Mauritius|660;6o;MUT|*468;8c;
Indian/Reunion|660;6o;RET
Pacific/Apia|660;-ic 7xr2 lo;WSST|*611;-go 7w1m nc;WSDT
Pacific/Auckland|666;ku -7qs9 k0;NZST|*660;lo;NZDT
Pacific/Chatham|666;l9;CHAST|*660;mx;CHADT
Pacific/Chuuk|660;go;CHUT
Pacific/Easter|666;-bo 2ai3 -a0;EAST|*660;-a0 2ee4 -8c;EASST
Pacific/Efate|660;ic;VUT
Pacific/Fakaofo|660;-ic 7w1n lo;TKT
Pacific/Fiji|660;k0;FJT|*599;lo;FJST
Pacific/Funafuti|660;k0;TVT
Pacific/Galapagos|660;-a0;GALT
Pacific/Gambier|660;-f0;GAMT
Pacific/Guadalcanal|660;ic;SBT
Pacific/Guam|365;go;
Pacific/Honolulu|660;-hi -48mz -go;HST
Pacific/Kanton|660;-k0 1txo -ic 4p2z lo;PHOT
Pacific/Kiritimati|660;-hs 1txn -go 4p2y nc;LINT
Pacific/Kosrae|660;k0 5g50 ic;KOST
Pacific/Majuro|660;k0;MHT
Pacific/Marquesas|660;-fu;MART
Pacific/Nauru|660;j6 1plr k0;NRT
Pacific/Niue|660;-ic;NUT
Pacific/Norfolk|666;j6 8lh3 ic;NFT|*660;ku 9arp k0;NFDT
Pacific/Noumea|660;ic;NCT
Pacific/Pago_Pago|660;-ic;SST
Pacific/Palau|660;f0;PWT
Pacific/Pitcairn|660;-e6 5bjl -dc;
Pacific/Pohnpei|660;ic;PONT
Pacific/Port_Moresby|660;go;PGT
Pacific/Rarotonga|660;-hi 1q0y -go;CKT
Pacific/Saipan|365;go;
Pacific/Saipan|660;go;ChST
Pacific/Tahiti|660;-go;TAHT
Pacific/Tarawa|660;k0;GILT
Pacific/Tongatapu|660;lo;TOT|*563;nc;TOST
Pacific/Wake|660;k0;WAKT
Pacific/Wallis|660;k0;WFT`;

/** What stands before an offset in place of GMT, between bars. */
export const GMT_WORDS: string = `Гринуич|غرينتش|जीएमटी|ജിഎംടി|ጂ ኤም ቲ|𐐘𐐣𐐓`;

/** A row for each locale: its tag, then pieces of words, one of which is in nearly all its names of zones. */
export const ZONE_NAME_STEMS: string = `af|tyd
ak| berɛ
am|ሰዓት
ar|توقيت
as| সময়
az| vaxt
ba| ваҡы
be|час
bg| врем|ост|ски |а гви
bn| সময়
bs|eme
bs-Cyrl|еме
ca|hora|rdinat
chr| ᎠᏟᎢᎵ
cs|čas
cv| вӑхӑ
cy|amser
da|tid
de|zeit
dsb|cas
el|ώρα |ια ώρα
en| time
es|hora |dinado
et|aeg
eu| ordu|inatua
fa|وقت | جهانی
fi|aika
fil| sa |l time
fr|heure|rdonné
fr-CA|heure|rdonné
ga|am 
gd|àm |ìde s
gl|hora
gu| સમય
ha|lokac
he|שעון | מתואם
hi| समय
hr|vrije
hsb|čas
hu|idő
hy| ժամա
id|waktu
ig|oge 
is|tími
it|ora |ersale
ja| 時 間| 標 準 | 世 界 時
jv|wektu
ka| დრო
kk| уақы
kk-Arab| ۋاقى
km|ម៉ោង
kn| ಸಮಯ
ko| 표준| 시간|협정 세계시
kok| वेळ|तान
ky| убак
lo|ເວລາ
lt| laik
lv| laik
mk|време
ml| സമയം
mn| цаг
mr|वेळ
ms|waktu
my|ချိန်
nb|tid
ne| समय
nl|tijd
nn|tid
or| ସମୟ
pa| ਵੇਲਾ| ਸਮਾਂ
pcm| taim
pl|czas 
ps| وخت
pt|horár
pt-AO|hora 
qu|hora |a hora
rm|temp 
ro|ora |rdonat
ru|время|ая |о в|тан
sd| وقت
shn|ၶၢဝ်း
si| වේලා| කාලය
sk|čas
sl|čas
so|tiga 
sq|ora 
sr|време|ни гр
sr-Cyrl-BA| вриј
sr-Latn|vreme|ni gr
sr-Latn-BA| vrij
sv|tid
sw|saa z|enguni
sw-KE|saa z| dunia
ta| நேரம
te| సమయం
th|เวลา
ti| ግዘ|ግዜ |ማሳዊ ግዜ
tk| wagt
tr| saat| zaman
uk|час
ur| ٹائم| وقت
ur-IN| ٹائم
uz| vaqt
uz-Cyrl| вақт
vi|giờ 
yo|kókò |aago 
yo-BJ|kókò 
yue| 時 間
yue-Hans| 时 间
zh| 时 间| 世 界 时
zh-Hant-HK| 時 間
zu|sase|iyelwe`;
