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

/** A row for each metazone: its main zone, then its standard time, and after `*` its daylight time. Each of those has a month since 1970 in which the zone had it; its offsets in minutes, with the hour since 1970 of each change between them; and its abbreviations. The offsets are from the tz database. */
export const ZONE_TABLE: string = `Africa/Johannesburg|660;90 -585913 120 -239160 180 -234793 120 -230424 180 -226057 120;SAST
Africa/Lagos|660;60;WAT
Africa/Maputo|660;120;CAT
Africa/Nairobi|660;180;EAT
America/Adak|660;-600;HAST|*666;-540;HADT HDT
America/Argentina/San_Luis|473;-240 348676 -180;WART|*467;-180;WARST
America/Asuncion|660;-240 24100 -180 37227 -240 480267 -180;PYT|*647;-180;PYST
America/Bogota|660;-300;COT|*272;-240;COST
America/Buenos_Aires|660;-180;ART|*467;-120 260811 -180 333051 -120;ARST
America/Caracas|660;-240 332551 -270 406135 -240;VET
America/Cayenne|660;-180;GFT
America/Chicago|660;-360;CST HNC|*666;-300;CDT HAC
America/Denver|660;-420;HNR MST|*666;-360;HAR MDT
America/Godthab|642;-180 466609 -120;WGT|*630;-120 471817 -60;WGST
America/Godthab|660;-120;|*666;-60;
America/Guayaquil|660;-300;ECT
America/Guyana|660;-225 48916 -180 194956 -240;GYT
America/Halifax|660;-240;AST HNA|*666;-180;ADT HAA
America/Havana|660;-300;CST|*666;-240;CDT
America/Juneau|660;-540;AKST|*666;-480;AKDT
America/La_Paz|660;-240;BOT
America/Lima|660;-300;PET|*289;-240;PEST
America/Los_Angeles|660;-480;HNP PST|*666;-420;HAP PDT
America/Manaus|660;-240;AMT|*287;-180;AMST
America/Mazatlan|660;-420;|*630;-360;
America/Miquelon|660;-180;HNPM PMST|*666;-120;HAPM PMDT
America/Montevideo|660;-180;UYT|*539;-120 35355 -90 36698 -150 43587 -120;UYST
America/New_York|660;-300;EST HNE|*666;-240;EDT HAE
America/Noronha|660;-120;FNT|*383;-60;FNST
America/Paramaribo|660;-210 129292 -180;SRT
America/Rio_Branco|660;-300;ACT
America/Santiago|666;-240;CLT|*660;-180;CLST
America/Sao_Paulo|660;-180;BRT|*587;-120;BRST
America/Scoresbysund|648;-60 475513 -120;EGT|*642;0 475513 -60;EGST
America/St_Johns|660;-210;HNT NST|*666;-150 160012 -90 168748 -150;HAT NDT
America/Whitehorse|660;-420;
Antarctica/Casey|635;660 466192 480;
Antarctica/Davis|660;420 348835 300 352292 420 366595 300 369404 420;DAVT
Antarctica/DumontDUrville|660;600;DDUT
Antarctica/Mawson|660;360 348836 300;MAWT
Antarctica/Rothera|660;0 60624 -180;ROTT
Antarctica/Syowa|660;180;SYOT
Antarctica/Vostok|660;420 211121 0 217680 420 473011 300;VOST
Asia/Almaty|408;360 190581 300 193269 360 474786 300;ALMT|*414;420 186212 360 194948 420;ALMST
Asia/Almaty|643;360 474786 300;
Asia/Almaty|660;300;
Asia/Anadyr|480;780 111731 720 190575 660 193263 720 357903 660 361431 720;ANAT|*474;840 107339 780 186206 720 194942 780 352694 720;ANAST
Asia/Aqtau|408;240 193270 300 216789 240 305326 300;|*414;360 221158 300;
Asia/Aqtobe|408;240 193270 300;AQTT|*414;360;
Asia/Aqtobe|643;300;
Asia/Ashgabat|660;300;TMT
Asia/Baku|660;180 199319 240;AZT|*546;240 230065 300;AZST
Asia/Bangkok|660;420;ICT
Asia/Bishkek|660;300 312162 360;KGT|*425;360;
Asia/Brunei|660;480;BNT
Asia/Calcutta|660;330;IST
Asia/Colombo|429;390 235074 360 318067 330;
Asia/Dhaka|660;360;BDT BST|*476;420;BDST
Asia/Dili|660;540;TLT
Asia/Dubai|660;240;GST
Asia/Dushanbe|660;300;TJT
Asia/Hong_Kong|660;480;HKT|*115;540;HKST
Asia/Hovd|660;360 70122 420;HOVT|*557;480;HOVST
Asia/Irkutsk|660;480 190579 420 193267 480 361434 540 392849 480;IRKT|*486;540 186210 480 194946 540;IRKST
Asia/Jakarta|660;420;WIB
Asia/Jayapura|660;540;WIT
Asia/Jerusalem|660;120;IST|*666;180;IDT
Asia/Kabul|660;270;AFT
Asia/Kamchatka|660;720 190575 660 193263 720 357903 660 361431 720;PETT|*486;780 186206 720 194942 780 352694 720;PETST
Asia/Karachi|660;300;PKT PST|*474;360;PKST
Asia/Katmandu|660;330 140251 345;NPT NST
Asia/Krasnoyarsk|660;420 190580 360 193268 420 361435 480 392850 420;KRAT|*486;480 186211 420 194947 480;KRAST
Asia/Kuching|660;480;MST MYT
Asia/Magadan|660;660 190576 600 193264 660 361431 720 392846 600 405952 660;MAGT|*486;720 186207 660 194943 720;MAGST
Asia/Makassar|660;480;WITA
Asia/Manila|660;480;PHST PHT PST
Asia/Novosibirsk|552;420 190580 360 193268 420 208052 360 361436 420 392851 360 408140 420;NOVT|*486;480 186211 420 194947 480 205024 420;NOVST
Asia/Omsk|660;360 190581 300 193269 360 361436 420 392851 360;OMST|*486;420 186212 360 194948 420;OMSST
Asia/Oral|408;240 193270 300 199318 240 305326 300;ORAT|*414;300;
Asia/Pyongyang|574;510 423735 540;
Asia/Qyzylorda|408;300 193269 360 199317 300 305325 360 429258 300;QYZT|*414;360;
Asia/Rangoon|660;390;MMT
Asia/Riyadh|660;180;AST
Asia/Sakhalin|531;660 190576 600 193264 660 243832 600 361432 660 392847 600 405280 660;SAKT|*486;720 186207 660 194943 720 238791 660;SAKST
Asia/Seoul|660;510 -213153 540 -138369 510 -73592 540;KST|*222;600 -128528 570 152105 600;KDT
Asia/Shanghai|660;480;CST
Asia/Singapore|660;450 105184 480;SGT SST
Asia/Taipei|660;480;CST
Asia/Tashkent|660;300;UZT
Asia/Tbilisi|660;180 216788 240 305327 180 308855 240;GET|*415;240 221156 300 302299 240;GEST
Asia/Tehran|660;210 68396 240 77660 210;IRST|*629;270 72116 300 82365 270;IRDT
Asia/Thimphu|660;360;BTT
Asia/Tokyo|660;540;JST|*-222;600;JDT
Asia/Ulaanbaatar|660;420 70121 480;ULAT|*557;540;ULAST
Asia/Vladivostok|660;600 190577 540 193265 600 361432 660 392847 600;VLAT|*486;660 186208 600 194944 660;VLAST
Asia/Yakutsk|660;540 190578 480 193266 540 361433 600 392848 540;YAKT|*486;600 186209 540 194945 600;YAKST
Asia/Yekaterinburg|660;300 361437 360 392852 300;YEKT|*486;360;YEKST
Asia/Yerevan|660;180 225527 240;AMT|*498;240 238798 300;AMST
Atlantic/Azores|660;-60;AZOT|*666;0;AZOST
Atlantic/Canary|660;0;WET WEZ|*666;60;WEST WESZ
Atlantic/Cape_Verde|660;-120 51700 -60;CVT
Atlantic/Reykjavik|660;0;GMT
Atlantic/South_Georgia|660;-120;GST
Atlantic/Stanley|660;-240 116836 -180 142875 -240 356574 -180;FKT|*479;-120 137667 -180;FKST
Australia/Adelaide|666;540 -619497 570;ACST|*660;630;ACDT
Australia/Eucla|660;525;ACWST|*468;585;ACWDT
Australia/Lord_Howe|666;630;LHST|*660;690 138664 660;LHDT
Australia/Perth|660;480;AWST|*468;540;AWDT
Australia/Sydney|666;600;AEST|*660;660;AEDT
Europe/Bucharest|660;120;EET OEZ|*666;180;EEST OESZ
Europe/Dublin|*666;60;IST
Europe/Istanbul|660;180;TRT TSI TSİ
Europe/London|*666;60;BST
Europe/Minsk|531;180;FET
Europe/Moscow|660;180 361439 240 392854 180;MSK МСК|*486;240;MSD
Europe/Paris|660;60;CET MET MEZ SEČ|*666;120;CEST MEST MESZ SELČ
Europe/Samara|660;180 191088 240 357911 180 361439 240;SAMT|*486;300 352702 240;SAMST
Europe/Volgograd|605;240 164207 180 186215 240 199319 180 361439 240 392854 180 427967 240 446950 180;VOLT|*486;300 159838 240;
Indian/Chagos|660;300 227899 360;IOT
Indian/Christmas|660;420;CXT
Indian/Cocos|660;390;CCT
Indian/Kerguelen|660;300;
Indian/Mahe|660;240;SCT
Indian/Maldives|660;300;MVT
Indian/Mauritius|660;240;MUT|*468;300;
Indian/Reunion|660;240;RET
Pacific/Apia|660;-660 370334 780;WSST|*611;-600 368122 840;WSDT
Pacific/Auckland|666;750 -361305 720;NZST|*660;780;NZDT
Pacific/Chatham|666;765;CHAST|*660;825;CHADT
Pacific/Easter|666;-420 106923 -360;EAST|*660;-360 111964 -300;EASST
Pacific/Efate|660;660;VUT
Pacific/Enderbury|660;-720 85452 -660 219131 780;PHOT
Pacific/Fakaofo|660;-660 368123 780;TKT
Pacific/Fiji|660;720;FJT|*599;780;FJST
Pacific/Funafuti|660;720;TVT
Pacific/Galapagos|660;-360;GALT
Pacific/Gambier|660;-540;GAMT
Pacific/Guadalcanal|660;660;SBT
Pacific/Guam|365;600;
Pacific/Honolulu|660;-630 -197819 -600;HST
Pacific/Kiritimati|660;-640 85451 -600 219130 840;LINT
Pacific/Kosrae|660;720 254196 660;KOST
Pacific/Majuro|660;720;MHT
Pacific/Marquesas|660;-570;MART
Pacific/Nauru|660;690 79839 720;NRT
Pacific/Niue|660;-660;NUT
Pacific/Norfolk|666;690 401079 660;NFT|*660;750 433861 720;NFDT
Pacific/Noumea|660;660;NCT
Pacific/Pago_Pago|660;-660;SST
Pacific/Palau|660;540;PWT
Pacific/Pitcairn|660;-510 248241 -480;
Pacific/Ponape|660;660;PONT
Pacific/Port_Moresby|660;600;PGT
Pacific/Rarotonga|660;-630 80386 -600;CKT
Pacific/Saipan|365;600;
Pacific/Saipan|660;600;CHST
Pacific/Tahiti|660;-600;TAHT
Pacific/Tarawa|660;720;GILT
Pacific/Tongatapu|660;780;TOT|*563;840;TOST
Pacific/Truk|660;600;CHUT
Pacific/Wake|660;720;WAKT
Pacific/Wallis|660;720;WFT`;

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
