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

/** A row for each language: its code, `*` if modern, then the packed keys of each month. A key after `?` counts only where its language is named. */
export const MONTH_TABLE: string = `aa|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
la|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
oka|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
sma|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
wa|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ab|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
an|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ann|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
arn|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
bgn|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
byn|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ken|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
mhn|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
apc|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
mic|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
bew|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
mww|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
trw|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
blt|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
bqi|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
pi|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
bss|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ss|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
sgs|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
sms|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
cch|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
moh|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
sdh|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
cho|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
co|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
io|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
jbo|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
vo|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
cu|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
iu|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
dv|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
myv|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
nv|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
trv|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
frr|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
nr|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
skr|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
gez|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
lzz|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
kaj|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
smj|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
kcg|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ltg|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
rhg|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
tig|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
kpe|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ve|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
mdf|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
rif|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ny|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
ssy|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
sid|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
wal|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
wbp|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
bal|m01;janwariC|parwariC;m02|márchC;m03|m04;aprélC|mai;m05|m06;jun|m07;jóláiC|m08;agastC|satambarC;m09|m10;aktubarC|nawambarC;m11|m12;dasambarC
ms*|m01;januariC|m02;februariC|mac;m03|m04;aprilC|mei;m05|m06;jun|m07;julaiC|ogsBosC;m08|septemberDC;m09|oktoberC;m10|novemberC;m11|m12;disemberC
ha*|m01;janairuC|m02;faburairuC|marisC;m03|m04;afiriluC|mayuC;m05|yuniC;m06|yuliC;m07|m08;agustaC|satumbaC;m09|oktobaC;m10|nuwambaC;m11|m12;disambaC
bm|zanwuyeC;m01|m02;feburuyeC|marisiC;m03|m04;awiriliC|mɛ;m05|zuwɛnC;m06|zuluyeC;m07|uti;m08|sɛtanburuC;m09|ɔkutɔburuC;m10|nowanburuC;m11|m12;desanburuC
quc|nab'e ik';m01|ukab' ik';m02|urox ik';m03|ukaj ik';m04|uro' ik';m05|uwaq ik';m06|uwuq ik';m07|uwajxaq ik';m08|ub'elej ik';m09|ulajuj ik';m10|rujula'j ik';m11|rukab'la'j ik';m12
ku|rêbendanêHC;rbn;m01|sibat;sbt;reşemîEiyêC;m02|m03;adrBarêD;?ada|nîsan;nsn;m04;avrêlêEC|m05;gulanêE;gln;?gul|pûşperêFC;m06;hzr;hezîran|tîrmehêFC;trm;m07|tebax;tbx;m08;gelawêjêG;?gel|îlonBn;rezberêF;m09;?rez|m10;kewçêrêF;cotmehC;?kew|sermawezêH;mjd;mijdar;m11;?ser|m12;brf;berfanbarêI;?ber
rm*|schanerE;da schaner|favrerD;da favrer|mars;da mars|d'avrigl;avriglC|matg;da matg|zercladurE;da zercladur|fanadurC;da fanadur|d'avust;avust|settemberD;da settember|octoberC;d'october|novemberC;da november|decemberC;da december
lmo|sginer|fevrer|marz|avril|masg|sgiugn|luj|avost|setember|otover|november|dicember
pms|gené|fërvé|mars|avril|magg|giugn|lugn|agost|stèmber|utuber|novèmber|dzèmber
it*|gennaioDC|febbraioEDC|marzoC|aprileC|maggioDC|giugnoC|luglioDC|agostoC|settembreDC|ottobreC|novembreC|dicembreC
vec|jenaroC|febraroC|marsoC|aprileC|majoC|jugnoC|lujoC|agostoC|setenbreC|otobreC|novenbreC|dezenbreCBsenbreC
eo|januaroC|februaroC|martoC|apriloC|majoC|junioC|julioC|aŭgustoC|septembroC|oktobroC|novembroC|decembroC
ia|januarioC|februarioC|martioC|aprilC|maioC|junioC|julioC|augustoC|septembreC|octobreC|novembreC|decembreC
ie|januarC|februarD|marteC|aprilC|may|junioC|julí|augustC|septembreD|octobreC|novembreC|decembreC
da*|januarC|februarDC|martsC|aprilC|maj|juniC|juliC|augustC|septemberDC|oktoberC|novemberC|decemberC
nb*|januarC|februarDC|marsC|aprilC|mai|juniC|juliC|augustC|septemberDC|oktoberC|novemberC|desemberC
no*|januarC|februarDC|marsC|aprilC|mai|juniC|juliC|augustC|septemberDC|oktoberC|novemberC|desemberC
nn*|januarC|februarC|marsC|aprilC|mai|juniC|juliC|augustC|septemberC|oktoberC|novemberC|desemberC
fo|januarC|februarC|marsC|aprílC|mai|juniC|juliC|augustC|septemberC|oktoberC|novemberC|desemberC
de*|jännerC;januarCBenner|februarDCerC|märzC;mrz;maerz|aprilC|mai|juniC|juliC|augustC|septemberDC|oktoberC|novemberC|dezemberC
nds|januaarC|februaarC|märz;mar|aprilC|mayBi|juniC|juliC|augustC|septemberC|oktover;oct|novemberC|dezemberBc
lb|januarC|februarC|mäerzC|abrëllC|mee|juniC|juliC|augustC|septemberC|oktoberC|novemberC|dezemberC
nl*|januariC|februariDC|mrt;marBartC|aprilC|mei|juniC|juliC|augustusC|septemberDC|oktoberC|novemberC|decemberC
sv*|januariC|februariDC|marsC|aprilC|maj|juniC|juliC|augustiC|septemberDC|oktoberC|novemberC|decemberC
id*|januariC|pebruariC;februariC|maretC|aprilC|mei|juniC|juliC|agustusECBtBs|septemberDC|oktoberC|novemberCBpemberC|desemberC
jv*|januariC|februariC|maretC|aprilC|mei|juniC|juliC|agustusBt|septemberC|oktoberC|novemberC|desemberC
af*|januarieC|februarieC|mrt;marBart|aprilC|mei|junieC|julieC|augustusC|septemberC|oktoberC|novemberC|desemberC
fy|jannewarisC|febrewarisC|mrt;maart|aprilC|maiBaie|junyC|julyC|augustusC|septimberC|oktoberC|novimberC|desimberC
gsw|januarC|februarC|märzC|aprilC|mai|juniC|juliC|auguschtC|septämberC|oktooberC|novämberC|dezämberC
sl*|januarC|februarC|marecC|aprilC|maj|junijC|julijC|avgustC|septemberC|oktoberC|novemberC|decemberC
dsb*|januaraFC|februaraGC|měrcaDC|aprylaEC|majaC|junijaEC|julijaEC|awgustaFC|septembraGerC|oktobraEerC|nowembraFerC|decembraFerC
hsb*|januaraFC|februaraGC|měrcaDC|aprylaEC|mejeCaC|junijaEC|julijaEC|awgustaFC|septembraGerC|oktobraEerC|nowembraFerC|decembraFerC
sk*|januáraFC|februáraGC|marecCcaC|aprílaEC|májaC|júnaC|júlaC|augustaFC|septembraGerC|októbraEerC|novembraFerC|decembraFerC
hu*|januárC|februárDC|márciusDC|áprilisC|májusC|júniusC|júliusC|augusztusC|szeptemberED|októberC|novemberC|decemberC
lv*|janvārisDC|februārisDC|martsC|aprīlisC|maijsC|jūnijsC|jūlijsC|augustsC|septembrisDC|oktobrisC|novembrisC|decembrisC
kl|januariEaripHC|februariFaripIDC|martsiCsipEC|apriliDilipGC|majiCBajipE|juunipEBniC|juulipEBliC|augustusiC;aggustipG|septemberiGaripJDC|oktoberiEaripHC|novemberiFaripIC|decemberiFaripIC
asa|januariC|februariC|machiC|apriliC|mei|juniC|julaiC|agostiC|septembaC|oktobaC|novembaC|desembaBc
luy|januariC|februariC|marBchi|apriliC|mei|juniC|julaiC|agostiC|septembaC|oktobaC|novembaC|desembaC
ksb|janualiC|feblualiC|machiC|aprBlili|mei|juniC|julaiC|agostiC|septembaC|oktobaC|novembaC|desembaC
bem|januariC|februariC|machiC|epreoC|mei|juniC|julaiC|ogastiC|septembaC|oktobaC|novembaC|disembaC
jmc|januariC|februariC|machiC|aprilyiC|mei|junyiC|julyaiC|agustiBo|septembaC|oktobaC|novembaC|desembaC
rwk|januariC|februariC|machiC|aprilyiC|mei|junyiC|julyaiC|agustiBo|septembaC|oktobaC|novembaC|desembaC
vun|januariC|februariC|machiC|aprilyiC|mei|junyiC|julyaiC|agustiBo|septembaC|oktobaC|novembaC|desembaC
sw*|mwezi ya kwanja;mkw;januariC|mwezi ya pili;mpi;februariC|mwezi ya tatu;mtu;machiC|mwezi ya ine;min;apriliC|mwezi ya tanu;mtn;mei|mwezi ya sita;mst;juniC|mwezi ya saba;msb;julaiC|mwezi ya munane;agostiC;?mun|septembaC;mwezi ya tisa;mts|oktobaC;mwezi ya kumi;mku|novembaC;mwezi ya kumi na moya;mkm|mwezi ya kumi ya mbili;mkb;desembaC
rof|mweri wa kwanza;m1|mweri wa kaili;m2|mweri wa katatu;m3|mweri wa kaana;m4|mweri wa tanu;m5|mweri wa sita;m6|mweri wa saba;m7|mweri wa nane;m8|mweri wa tisa;m9|mweri wa ikumi;m10|mweri wa ikumi na moja;m11|mweri wa ikumi na mbili;m12
bez|pa mwedzi gwa hutala;hut|vil;pa mwedzi gwa wuvili|pa mwedzi gwa wudatu;dat|tai;pa mwedzi gwa wutai|pa mwedzi gwa wuhanu;han|sit;pa mwedzi gwa sita|sab;pa mwedzi gwa saba|pa mwedzi gwa nane;nan|tis;pa mwedzi gwa tisa|pa mwedzi gwa kumi;kum|pa mwedzi gwa kumi na moja;kmj|pa mwedzi gwa kumi na mbili;kmb
mgh|mweri wo kwanza;kwa|una;mweri wo unayeli|rar;mweri wo uneraru|mweri wo unecheshe;che|tha;mweri wo unethanu|mweri wo thanu na mocha;moc|sab;mweri wo saba|nan;mweri wo nane|tis;mweri wo tisa|mweri wo kumi;kum|mweri wo kumi na moja;moj|yel;mweri wo kumi na yel'li
kam|mwai wa mbee;mbe|mwai wa kelĩ;kel|mwai wa katatũ;ktũ|mwai wa kana;kan|mwai wa katano;ktn|tha;mwai wa thanthatũ|mwai wa muonza;moo|nya;mwai wa nyaanya|mwai wa kenda;knd|ĩku;mwai wa ĩkumi|ĩkm;mwai wa ĩkumi na ĩmwe|ĩkl;mwai wa ĩkumi na ilĩ
ebu|mweri wa mbere;mbe|mweri wa kaĩri;kai|mweri wa kathatũ;kat|mweri wa kana;kan|mweri wa gatano;gat|mweri wa gatantatũ;gan|mweri wa mũgwanja;mug|mweri wa kanana;knn|mweri wa kenda;ken|mweri wa ikũmi;iku|mweri wa ikũmi na ũmwe;imw|mweri wa ikũmi na kaĩrĩ;igi
ki|njenuarĩ;mũgaa;mga;jen|wkr;mũgetho;mwere wa kerĩ;mge|wgt;mwere wa gatatũ;kĩhu;kh|wkn;mũthatũD;mwere wa kana|wtn;mũgĩranjaraCiranjara;mwere wa gatano;mgnj|wtd;mwere wa gatandatũ;gathathanwaD|wmj;mwere wa mũgwanja;gathnDano|wnn;mworia nyoniBnyBere wa kanana|wkd;mũgkCaa wa kerĩ;mwere wa kenda|wik;mwthBere wa ikũmiBania thenge|wmw;mwere wa ikũmi na ũmwe;kny;kanyua hũngũ|ndithemba;gatumuC;dit
dav|mori ghwa imbiri;imb|mori ghwa kawi;kaw|mori ghwa kadadu;kad|mori ghwa kana;kan|mori ghwa kasanu;kas|mori ghwa karandadu;kar|mori ghwa mfungade;mfu|wun;mori ghwa wunyanya|mori ghwa ikenda;ike|mori ghwa ikumi;iku|mori ghwa ikumi na imweri;imw|mori ghwa ikumi na iwi;iwi
cgg|okwokubanza;kbz|okwakabiri;kbr|okwakashatu;kst|okwakana;kkn|okwakataana;ktn|okwamukaaga;kmk|okwamushanju;kms|okwamunaana;kmn|okwamwenda;kmw|okwaikumi;kkm|okwaikumi na kumwe;knk|okwaikumi na ibiri;knb
nyn|okwokubanza;kbz|okwakabiri;kbr|okwakashatu;kst|okwakana;kkn|okwakataana;ktn|okwamukaaga;kmk|okwamushanju;kms|okwamunaana;kmn|okwamwenda;kmw|okwaikumi;kkm|okwaikumi na kumwe;knk|okwaikumi na ibiri;knb
lag|kʉfúngatɨ;fúngatɨ|naanɨ;kʉnaanɨ|kʉkeenda;keenda|kwiikumi;ikúmi|kwiinyambála;inyambala|kwiidwaata;idwaata|mʉʉnchɨ;kʉmʉʉnchɨ|vɨɨrɨ;kʉvɨɨrɨ|saatʉ;kʉsaatʉ|kwiinyi;inyi|saano;kʉsaano|sasatʉ;kʉsasatʉ
sn|ndiraC|kukadziC|kurumeC|kubvumbiC|chvBivabvu|chkBikumi|chikunguruBg|nyamavhuvhuC|gunyanaC|gumiguruC|mbudziC;?mb|zvitaC
rw|mutaramaC|gashyantareC|werurweC|mataC|gicurasiFnsiC|kamenaC|nyakangaC|kanamaC|nzeriCliC|ukwakiraC|ugushyingoC|ukubozaC
rn|nzero;mut|ruhuhuma;gas|wer;ntwarante|ndamukiza;mat|rusama;gic|ruheshi;kam|nya;mukakaro|nyandagaro;kan|nze;nyakanga|ukw;gitugutu|ugu;munyonyo|uku;kigarama
qu*|qulla puquyC;eneroC|hatun puquyC;febreroC|pauqar warayC;marzoC|ayriwaC;abrilC|mayoC;aymurayC|junioC;inti raymiC|julioC;anta sitwaC|qhapaq sitwaC;agostoC|uma raymiC;setiembreC|octubreC;kantaray;?kan|noviembreC;ayamarq'aC|kapaq raymiC;diciembreC
es*|eneroC|febreroDC|mzo;marzoC|abrilC|mayoC|junioC|julioC|agtoBostoCB|setiembreCbreCBptiembreDCbreC|octubreC|noviembreCbreC|diciembreCbreC
ceb|eneroC;?en|pebreroC|marsoC|aprilC;abrilC|mayoC|hunyoC|hulyoC|agostoCB|setyembreCBptyembreDiyembreC|oktubreC|nobyembreC|disyembreC
fil*|eneroC|pebreroC|marsoC|abrilC|mayoC|hunyoC|hulyoC|agostoC|setyembreC|oktubreC|nobyembreC|disyembreC
gl*|xaneiroC|febreiroC|marzoC|abrilC|maioC|xuñoC|xulloC|agostoC|setembroC|outubroC|novembroC|decembroC
pt*|janeiroC|fevereiroC|marçoC|abrilC|maioC|junhoC|julhoC|agostoC|setembroC|outubroC|novembroC|dezembroC
seh|janeiroC|fevreiroC|marcoC|abrilC|maioC|junhoC|julhoC|augustoC|setembroC|otubroC|novembroC|decembroC
kea|janeruC|febreruC|marsuC|abrilC|maiuC|junhuC|julhuC|agostuC|setenbruC|otubruC|nuvenbruC|dizenbruC
ast|xineruC;de xineru|febreruC;de febreru|marzuC;de marzu|d'abril;abrilC|mayuC;de mayu|xunuC;de xunu|xunetu;xnt;de xunetu|d'agostu;agostuC|setiembreC;de setiembre|ochobreC;d'ochobre|payaresC;de payares|d'avientu;avientuC
ca*|generC;de generF|febrerDC;de febrerG|marçC;de març|d'abrilE;abrilC|maig;de maig|juny;de juny|juliolC;de juliolF|d'agostD;agostB|setembreCBp;de setembreF|octubreC;d'octubreE|novembreC;de novembreF|desembreCB desembreF
oc|genièr;de genièr|febrièr;de febrièr|març;de març|d'abril;abril|mai;de mai|junh;de junh|julhet;de julhet|d'agost;agost|setembre;de setembre|octòbre;d'octòbre|novembre;de novembre|decembreB decembre
lij|zenâC;de zenâF|frevâC;de frevâF|marsoC;de marsoF|d'arvîE;arvîC|mazzoC;de mazzoF|zugnoC;de zugnoF|luggioC;de luggioF|d'agostoE;agostoC|settembreC;de settembreF|ottobreC;d'ottobreE|novembreC;de novembreF|dexembreCB dexembreF
lld|jená;de jená|forá;de forá|merz;de merz|d'aurí;aurí|ma;de ma|jügn;de jügn|messé;de messé|d'aost;aost|setëmberC;de setëmberF|otoberC;d'otoberE|novëmberC;de novëmberF|dezëmberCB dezëmberF
ksh|jannewaC|fäbrowaC|määzBz|aprellC|mäi;mai|juuniBn|juuliBl|oujossC|säp;septämber|oktooberDhberC|novämberC|dezämberC
et*|jaanuarD|veebruarE|märts|aprillC|mai|juuni|juuli|augustC|septemberD|oktooberC|novemberC|detsemberD
ro*|ianuarieC|februarieDC|martieDC|aprilieC|mai|iunieC|iulieC|augustC|septembrieDC|octombrieC|novBiembrieC|decembrieC
fr*|janvierDC|févrierDC|marsC|avrilC|mai|juinC|julBilletED|aoûtC|septembreDC|octobreC|novembreC|décembreC
ht|janvierD|févrierD|mars|avrilC|mai|juin|juilletD|août|septembreD|octobreC|novembreC|décembreC
mfe|zanvieC|fevriyeC|marsC|avrilC|me|zin|zilyeC|out|septamC|oktobC|novamC|desamC
dje|žanwiyeC|feewiriyeC|marsiC|awirilC|me|žuweŋC|žuyyeC|ut|sektanburC|oktooburC|noowanburC|deesanburC
khq|žanwiyeC|feewiriyeC|marsiC|awirilC|me|žuweŋC|žuyyeC|ut|sektanburC|oktooburC|noowanburC|deesanburC
twq|žanwiyeC|feewiriyeC|marsiC|awirilC|me|žuweŋC|žuyyeC|ut|sektanburC|oktooburC|noowanburC|deesanburC
ses|žanwiyeC|feewiriyeC|marsiC|awirilC|me|žuweŋC|žuyyeC|ut|sektanburC|oktooburC|noowanburC|deesanburC
wo|samwiyeeC|fewriyeeC|marsC|awrilC|mee|suweC|suletC|ut|sàttumbarC|oktoobarC|nowàmbarC|desàmbarC
is*|janúarC|febrúarC|marsC|aprílC|maí|júníC|júlíC|ágústC|septemberC|októberC|nóvemberC|desemberC
tk*|ýanwarC|fewralC|martC|aprelC|maý|iýun|iýul|awgustC|sentýabrC|oktýabrC|noýabrC|dekabrC
fur|zenârC|fevrârC|marçC|avrîlC|mai|jugnC|lui|avostC|setembarC|otubarC|novembarC|dicembarC
mt|jannarC|frarC|marzuC|aprilC|mejjuC|ġunjuC|luljuC|awwissuC|settembruC|ottubruC|novembruC|diċembruC
scn|jinnaruC|frivaruC|marzuC|apriliC|majuC|giugnuC|gnt;giugnettu|agustuC|sittèmmiruC|uttùviruC|nuvèmmiruC|dicèmmiruC
sc|ghennàrgiuC|freàrgiuC|martzuC|abrileC|majuC|làmpadasC|trìulasC|austuC|cabudanniC|stg;santugaine|sta;santandria|nadaleC
wae|jennerC|hornigC|märzeC|abrilleC|meijeC|bráčetC|heiwetC|öigšteC|herbštmánetC|wímánetC|wintermánetC|chrištmánetC
cy*|ionawrC|chwefrorEC|mawrthC|ebrillC|mai|mehefinC|gorffennafEC|awst|medi|hydrefC|tachweddD|rhagfyrD
sq*|janarC|shkurtC|marsC|prillC|maj|qershorC|korrikD;?kor|gushtDC;gsh|shtatorC|tetorC|nëntorC|dhjetorC
tzm|yennayerC|yebrayerC|marsC|ibrirC|mayyuC|yunyuC|yulyuzC|ɣuctC|cutanbirC|kṭuberC|nwanbirC|dujanbirC
kab|yennayerC|fuṛarBr|meɣresC|yebrirC|mayyuC|yunyuC|yulyuC|ɣuctC|ctembeṛC|tubeṛC|nunembeṛC|duǧembeṛC
vmw|janeiru|fevereiru|marsu|abril|maiu|junyu|julyu|agostu|setembru|outubru|novembru|dezembru
tpi|janueri|februeri|mas|epril|me|jun|julai|ogas|septemba|oktoba|novemba|desemba
pis|januare|febuare|mas|eprel|mei|jun|julae|ogus|septemba|oktoba|novemba|disemba
guz|chanuari;can|feburariC|machiC|aprBiriri|mei|juniC|cul;chulai|agtBosti|septembaC|oktBitoba|nobembaC|disembaC
xh|janyuwariC|februwariC|matshiC|epreliC|meyiC|juniC|julayiC|agastiC|septembaDC|okthobhaFaC|novembaC|disembaC
zu*|umasingana;januwariC|februwariC|mashiC|ephreliC;apreliC|meyiC|juniC|julayiC|agastiC|septhembaC|okthobaC|novembaC|disembaC
lg|janwaliyoC|febwaliyoC|marisiC|apuliC|maayiC|juuniC|julaayiC|agusitoC|sebuttembaC|okitobbaC|novembaC|desembaC
xog|janwaliyoC|febwaliyoC|marisiC|apuliC|maayiC|juuniC|julaayiC|agusitoC|sebuttembaC|okitobbaC|novembaC|desembaC
ig*|jenụwarịC|febrụwarịC|maachịC|eprelDelC|mee|juunCBn|julaịC|ọgọọstC|septembaC|ọktobaC|novembaC|disembaC
mer|januarĩC|feburuarĩC|machiC|ĩpurũC|mĩĩ|njuniC|njuraĩBr|agastiC|spt;septemba|oktũbaC|novembaC|dicemba;dec
su|januariC|pébruariC|maretC|aprilC|méi|juniC|juliC|agustusBs|séptémberC|oktoberC|nopémberC|désémberC
mg|janoaryC|febroaryC|martsaC|aprilyC|mey|jonaC|jolayC|aogositraC|septambraC|oktobraC|novambraC|desambraC
pap|yanüari|febrüari|mart|aprel|mei|yüni|yüli|ougùstùs|sèptèmber|òktober|novèmber|desèmber
dyo|sanvieB|fébirie;fe|marsB|aburilB|meeB|sueŋB|súuyeeB|ut|settembarB|oktobarB|novembarB|disambar;de
so*|kob;jannaayoCaayoC;bisha koobaad|febraayoC;bisha labaad;?lab|sad;marBarso;bisha saddexaad|bisha afraad;afr;abriilC|sha;mayBayo;bisha shanaad|lix;juunBn;bisha lixaad|tod;luulyoDiyoBl;bisha todobaad|sid;ogsBostoE;bisha sideedaad;agosto|sebtembarEembarC;sag;bisha sagaalaad|oktoobarC;bisha tobnaad;?tob|noofeembarBfembarC;kit;bisha kow iyo tobnaad|lit;diseembarC;desembar;bisha laba iyo tobnaad
nso|pherekgongE;janewareC|feberewareC;dibokwaneD|matšheC;hlak;?hlakola|moranangD;aporeleC|mopi;mei;?mopitlo|juneC;?phupu|mosegemanyeD;julaeC|phato;agosetoseC|setemereBp;lewediD|oktoboreC;diphalaneE|nofemereC;dibatselaD|mantholeE;disemereC
tn|ferikgongC|tlhakoleC|mopitloC|moranangC|motsheganongIangC|seetebosigoC|phukwiC|phatweC|lwetseC|diphalaneC|ngwanatseleC|sedimontholeC
st|phesekgongCrekgongC|kol;hlakola|hlbBakubele;?ube|mmeseDaC|motsheanongC|phupjane;jan|upu;phupu|phatoDaC|lwetse;leotsheC|mphalaneC|pundungwaneCBdungwana|tshitweC
mi|kohitāteaD;hānuereC|pēpuereC;huitanguru;?hui|poutūterangi;māeheC;?pou|āperiraDeiraC;paengawhāwhā;?pae|mei;haratuaD|pipiriD;huneC|hūraeC;hōngongoiE|ākuhataC;hereturikōkā;?here|mahuruD;hepetemaC|whiringa-ā-nuku;oketopaC;nuku|whiringa-ā-rangi;rangi;noemaDC|tīhemaDC;hakiheaD
to|sānualiC|fēpueliC|ma'asiD|'epeleliD|mē|suneC|siulaiC|'aokosiD|sēpitemaC;sepitemaC|'okatopaD|nōvemaC|tīsemaC
haw|ianualiC|pepelualiC|malakiC|'apelilaC|mei|iuneC|iulaiC|'aukakeC|kepakemapaC|'okakopaC|nowemapaC|kekemapaC
nd|zibandlelaC|nhlolanjaD|mbimbithoC|mabasaC|nkwenkweziC|nhlangulaD|ntulikaziC|ncwabakaziC|mpandulaD|mfumfuC|lweziC|mpalakaziD
ts|sungutiC|yan;nyenyenyani|nyenyankulu;kul|dzivamisokoC|mudyaxihiC|khotavuxikaC|mawuwaniC|mhawuriC|ndzhatiC|nhlangulaC|hukuriC|n'wendzamhalaC
sbp|mupalangulwaC|mwitopeC|mushende;msh|munyiC|mushende magali;mag|mujimbiC|mushipepo;msp|mupuguto;mpg|mye;munyense|mokhuC|musongandembweC|muhaanoC
ln|yan;sánzá ya yambo|sánzá ya míbalé;fbl|sánzá ya mísáto;msi|sánzá ya mínei;apl|sánzá ya mítáno;mai|yun;sánzá ya motóbá|yul;sánzá ya nsambo|sánzá ya mwambe;agt|sánzá ya libwa;stb|ɔtb;sánzá ya zómi|sánzá ya zómi na mɔ̌kɔ́;nvb|sánzá ya zómi na míbalé;dsb
kde|mwedi ntandi;jan|mwedi wa pili;feb|mwedi wa tatu;mac|mwedi wa nchechi;apr|mwedi wa nnyano;mei|mwedi wa nnyano na umo;jun|mwedi wa nnyano na mivili;jul|mwedi wa nnyano na mitatu;ago|sep;mwedi wa nnyano na nchechi|okt;mwedi wa nnyano na nnyano|nov;mwedi wa nnyano na nnyano na u|mwedi wa nnyano na nnyano na m;des
naq|ǃkhanni;jan|ǃkhanǀgôab;feb|ǀkhuuǁkhâb;mar|ǃhôaǂkhaib;apr|ǃkhaitsâb;may|jun;gamaǀaeb|ǂkhoesaob;jul|aug;aoǁkhuumûǁkhâb|taraǀkhuumûǁkhâb;sep|ǂnûǁnâiseb;oct|ǀhooǂgaeb;nov|hôasoreǁkhâb;dec
bas|kɔndɔŋC|màcɛ̂l;mac|màtùmb;mat|màtop;mto|m̀puyɛ;mpu|hìlòndɛ̀;hil|njèbàBe|hìkaŋ;hik|dìpɔ̀s;dip|bìòôm;bio|màyɛsèp;may|lìbuy li ńyèe;liɓ
cad|cháykáhday haˀimay|tsahkápbiˀ|wánit|háshnihtiˀtiˀ|háshnih haˀimay|háshnihtsiˀ|násˀahˀatsus|dahósikah nish|híisikah nish|nípbaatiˀtiˀ|nípbaa haˀimay|cháykáhdaytiˀtiˀ
za|ndwenit|ndwenngeih|ndwensam|ndwenseiq|ndwenngux|ndwenloeg|ndwencaet|ndwenbet|ndwengouj|ndwencib|ndwencib'it|ndwencibngeih
agq|nùm;ndzɔ̀ŋɔ̀nùm|ndzɔ̀ŋɔ̀kɨ̀zùʔ;kɨz|tɨd;ndzɔ̀ŋɔ̀tɨ̀dʉ̀ghà|taa;ndzɔ̀ŋɔ̀tǎafʉ̄ghā|see;ndzɔ̀ŋèsèe|nzu;ndzɔ̀ŋɔ̀nzùghò|ndzɔ̀ŋɔ̀dùmlo;dum|ndzɔ̀ŋɔ̀kwîfɔ̀e;fɔe|ndzɔ̀ŋɔ̀tɨ̀fʉ̀ghàdzughù;dzu|ndzɔ̀ŋɔ̀ghǔuwelɔ̀m;lɔm|ndzɔ̀ŋɔ̀chwaʔàkaa wo;kaa|ndzɔ̀ŋèfwòo;fwo
kln|mulgulC|ngatB'atyaato|taa;kiptaamo|iwootkuutC|mamuutC|paagiC|ngeB'eiyeet|rooptuiC|bureetC|epeesoC|kpt;kipsuunde ne taai|kpa;kipsuunde nebo aeng'
dua|dimɔ́diB|ŋgɔndɛD|sɔŋɛC|diɓáɓáC|emiaseleC|esɔpɛsɔpɛC|madiɓɛ́díɓɛ́C|diŋgindiC|nyɛtɛkiD|mayésɛ́C|tiníníC|eláŋgɛ́C
ee|dzvBove|dzodzeBd|tedoxeC|afɔfĩeC|dameCaC|masaC|siamlɔmC|deasiamimeC|anyɔnyɔC|keleC|adeɛmekpɔxeC|dzomeBm
ga*|eanáirC|feabhraE|márta|aibreánC|bealtaineD|meitheamhE|iúil|lúnasaC|mfómh;meán fómhair|dfómh;deireadh fómhair|samhainD|nollaigD
gd*|faoi;dhen fhaoilleach;am faoilleach|gearr;dhen ghearran;an gearran|màrt;dhen mhàrt;am màrt|gibl;dhen ghiblean;an giblean|dhen chèitean;cèit;an cèitean|ògmh;dhen ògmhios;an t-ògmhios|iuch;dhen iuchar;an t-iuchar|lùna;dhen lùnastal;an lùnastal|sult;dhen t-sultain;an t-sultain|dàmh;dhen dàmhair;an dàmhair|samh;dhen t-samhain;an t-samhain|dùbh;dhen dùbhlachd;an dùbhlachd
luo|dwe mar achiel;dac|dwe mar ariyo;dar|dwe mar adek;dad|dwe mar ang'wen;dan|dwe mar abich;dah|dwe mar auchiel;dau|dwe mar abiriyo;dao|dwe mar aboro;dab|dwe mar ochiko;doc|dwe mar apar;dap|dwe mar gi achiel;dgi|dwe mar apar gi ariyo;dag
teo|rar;orara|omuk;muk|okwamg';kwa|odung'el;dun|omaruk;mar|omodok'king'ol;mod|ojola;jol|ped;opedel|sok;osokosokoma|tib;otibar|olabor;lab|poo;opoo
ak*|ɔpɛpɔn;sanda-ɔpɛpɔn;s-ɔ|ɔgyefoɔ;kwakwar-ɔgyefuo;k-ɔ|ɔbɛnem;ebɔw-ɔbenem;e-ɔ|oforisuo;ebɔbira-oforisuo;e-o|kɔtɔnimma;esusow aketseaba-kɔtɔnimba;e-k|obirade-ayɛwohomumu;o-a;ayɛwohomumu|kutawonsa;ayɛwoho-kitawonsa;a-k|ɔsanaa;difuu-ɔsandaa;d-ɔ|ɛbɔ;fankwa-ɛbɔ;f-ɛ|ɔbɛsɛ-ahinime;ɔ-a;ahinime|ɔberɛfɛw-obubuo;ɔ-o;obubuo|ɔpɛnimma;mumu-ɔpɛnimba;m-ɔ
saq|obo;lapa le obo|waa;lapa le waare|oku;lapa le okuni|ong;lapa le ong'wan|lapa le imet;ime|lapa le ile;ile|sap;lapa le sapa|lapa le isiet;isi|saa;lapa le saal|tom;lapa le tomon|tob;lapa le tomon obo|tow;lapa le tomon waare
lkt|wiótheȟika wí|thiyóȟeyuŋka wí|ištáwičhayazaŋ wí|pȟežítȟo wí|čhaŋwápetȟo wí|wípazukȟa-wašté wí|čhaŋpȟásapa wí|wasútȟuŋ wí|čhaŋwápeǧi wí|čhaŋwápe-kasná wí|waníyetu wí|tȟahékapšuŋ wí
blo|ɩjikawǝrka kaŋɔrɔ;kaw|ɩjikpaka kaŋɔrɔ;kpa|ci;arɛ́cika kaŋɔrɔ|ɖʊ;njɩbɔ nɖʊka kaŋɔrɔ|ɖu5;acafʊnɖuka kaŋɔrɔ|ɖu6;anɔɔɖuka kaŋɔrɔ|la;alàlaka kaŋɔrɔ|ɩjikǝuka kaŋɔrɔ;kǝu|fʊm;abofʊmka kaŋɔrɔ|ɩjicimka kaŋɔrɔ;cim|pom;acapomka kaŋɔrɔ|bʊn;anɔɔbʊnka kaŋɔrɔ
br|genverC|c'hwevrerE|meurzhD|ebrelC|mae|mezhevenD|gouereD|eost|gwengoloD|here|du|kzu;kerzu;?ker
kw|mis genver;gen|mis hwevrer;hwe|mis meurth;meu|mis ebrel;ebr|mis me;me|mis metheven;met|mis gortheren;gor|mis est;est|mis gwynngala;gwn|mis hedra;hed|mis du;du|mis kevardhu;kev
cic|hashi' ammo'na'|hashi' atoklo'|hashi' atochchí'na'|iiplal|mih|choon|choola|akaas|siptimpa'|aaktopa'|nofimpa'|tiisimpa'
cs*|lednaCenC|únoraDC|březnaDenC|dubnaCenC|květnaDenC|čvn;červnaDenCBn|čvc;červenecFceBc|srpnaCenC|záříC|říjnaCenC|listopaduHC|prosinecFceC
hr*|siječnjaEanjC|veljačeFaDC|ožujkaDakC|travnjaDanjC|svibnjaDanjC|lipnjaCanjC|srpnjaCanjC|kolovozaGC|rujnaCanC|listopadaHC|studenogaHFiC|prosincaFacC
pl*|styczniaEeńC|lutyCegoC|marzecCcaC|kwietniaDcieńC|majaC|czerwiecEcaC|lipiecCcaC|sierpniaEieńC|wrześniaDsieńC|październikaKC|listopadaHC|grudzieńDniaC
szl|stycznia|lutego|marca|kwietnia|moja|czyrwca|lipca|siyrpnia|września|października|listopada|grudnia
mgo|mbegtug;iməg mbegtug|imeg àbùbì|imeg mbəŋchubi|iməg ngwə̀t|iməg fog|iməg ichiibɔd|iməg àdùmbə̀ŋ|iməg ichika|iməg kud|iməg tèsi'e|iməg zò|iməg krizmed
nnh|saŋ tsetsɛ̀ɛ lùm|saŋ kàg ngwóŋ|saŋ lepyè shúm|saŋ cÿó|saŋ tsɛ̀ɛ cÿó|saŋ njÿolá'|saŋ tyɛ̀b tyɛ̀b mbʉ̀ŋT|saŋ mbʉ̀ŋ|saŋ ngwɔ̀' mbÿɛ|saŋ tàŋa tsetsá'|saŋ mejwoŋó|saŋ lùm
jgo|nduŋmbi saŋ|pɛsaŋ pɛ́pá|pɛsaŋ pɛ́tát|pɛsaŋ pɛ́nɛ́kwa|pɛsaŋ pataa|pɛsaŋ pɛ́nɛ́ntúkú|pɛsaŋ saambá|pɛsaŋ pɛ́nɛ́fɔm|pɛsaŋ pɛ́nɛ́pfúꞌú|pɛsaŋ nɛgɛ́m|pɛsaŋ ntsɔ̌pmɔ́|pɛsaŋ ntsɔ̌ppá
eu*|urtarrilakIC|otsailakGC|martxoakGC|apirilakGC|maiatzakGC|ekainakFC|uztailakGC|abuztuakGC|irailakFC|urriakEC|azaroakFC|abenduakGC
tr*|ocakC|şubatC|martC|nisanC|mayisC|haziranC|temmuzC|ağustosC|eylülC|ekimC|kasimC|aralikC
lu|ciongoC|lùishi;lui|lusòloC|mùuyà;muu|lumùngùlùC|lufuimiC|kabàlàshìpùC|lùshìkà;lush|lutongoloC|lungùdiC|kaswèkèsèC|ciswàC
sg|nyenyeC|fulundïgiC|mbängüC|ngubùeC|bêläwüC|föndoC|lenguaC|kükürüC|mvukaC|ngberereC|nabändüruC|kakaukaC
mua|fĩi loo;flo|cokcwaklaŋne;cla|cokcwaklii;cki|fĩi marfoo;fmf|madǝǝuutǝbijaŋC|mbi;mamǝŋgwãafahbii|mli;mamǝŋgwãalii|mamBdǝmbii|fĩi dǝɓlii;fde|fĩi mundaŋ;fmu|fĩi gwahlle;fgw|fĩi yuru;fyu
kkj|pamba|wanja|mbiyɔ mɛndoŋgɔ|nyɔlɔmbɔŋgɔ|mɔnɔ ŋgbanja|nyaŋgwɛ ŋgbanja|kuŋgwɛ|fɛ|njapi|nyukul|m11|ɓulɓusɛ
nmg|ngwɛn matáhraB1|ngwɛn ńmbaB2|ngwɛn ńlalB3|ngwɛn ńnaB4|ngwɛn ńtanB5|ngwɛn ńtuóB6|ngwɛn hɛmbuɛríB7|ngwɛn lɔmbiB8|ngwɛn rɛbvuâB9|ngwɛn wumB10|ngwɛn wum navǔrB11|krísiminBis
ewo|ngɔn osúBo|ngɔn bɛ̌Bb|ngɔn lálaBl|ngɔn nyinaBn|ngɔn tánaBt|ngɔn samənaBs|ngɔn zamgbálaBz|ngɔn mwomBm|ngɔn ebulúBe|ngɔn awómBa|ngɔn awóm ai dziáBad|ngɔn awóm ai bɛ̌Bab
ksf|ŋwíí a ntɔ́ntɔ;ŋ1|ŋwíí akǝ bɛ́ɛ;ŋ2|ŋwíí akǝ ráá;ŋ3|ŋwíí akǝ nin;ŋ4|ŋwíí akǝ táan;ŋ5|ŋwíí akǝ táafɔk;ŋ6|ŋwíí akǝ táabɛɛ;ŋ7|ŋwíí akǝ táaraa;ŋ8|ŋwíí akǝ táanin;ŋ9|ŋwíí akǝ ntɛk;ŋ10|ŋwíí akǝ ntɛk di bɔ́k;ŋ11|ŋwíí akǝ ntɛk di bɛ́ɛ;ŋ12
fi*|tammikuutaHFE|helmikuutaHFE|maaliskuutaIGF|huhtikuutaHFE|toukokuutaHFE|kesäkuutaGED|heinäkuutaHFE|elokuutaFDC|syyskuutaGED|lokakuutaGED|marraskuutaIGF|joulukuutaHFE
smn|uđđâivemáánuBiv|kuovâmáánuE|njuhčâmáánuF|cuáŋuimáánuF|vyesimáánuE|kesimáánuD|syeinimáánuF|porgemáánuE|čohčâmáánuE|roovvâdmáánuG|skammâmáánuF|juovlâmáánuF
se|ođđjCajagemánnu|guovvamánnuD|njukčamánnuD|cuoŋománnuDC|miessemánnuD|geassemánnuD|suoidnemánnuD|borgemánnuD|čakčamánnuD|golggotmánnuD|skábmamánnuD|juovlamánnuD
gaa|aharabata|oflɔ|otsokrikri|abɛibe|agbiɛnaa|otukwajaŋ|maawɛ|manyawale|gbo|antɔŋ|alemle|afuabe
gn|jasyteĩ|jasykõi|jasyapy|jasyrundy|jasypo|jasypoteĩ|jasypokõi|jasypoapy|jasyporundy|jasypa|jasypateĩ|jasypakõi
gv|jerrey-geuree;j-guer|toshiaght-arree;t-arree|mayrnt|avrrilBeril|boaldyn|mean-souree;m-souree|jerrey-souree;j-souree|luanistyn|mean-fouyir;m-fouyir|jerrey-fouyir;j-fouyir|mee houney;m.houney;m-houney|mee ny nollick;m.nollick;m-nollick
kek|xb'een po|xkab' po|rox po|xkaa po|ro' po|xwaq po|xwuuq po|xwaqxaq po|xb'elee po|xlajee po|xjunlaj po|xkab'laj po
kgp|1ky;1-kysã|2ky;2-kysã|3ky;3-kysã|4ky;4-kysã|5ky;5-kysã|6ky;6-kysã|7ky;7-kysã|8ky;8-kysã|9ky;9-kysã|10kyB-kysã|11kyB-kysã|12kyB-kysã
lt*|sausisEoDC|vasarisFoC|kovoCasC|balandžioFisC|gegužėsFC|birželisGoDC|lieposDaDC|rugpjūčioFtisD;rgp|rugsėjoFisD;rgs|spalisEoDC|lapkričioFtisEC|gruodžioEisEBd
prg|rags|wassarins|pūlis|sakkis|zallaws|sīmenis|līpa|daggis|sillins|spallins|lapkrūtis|sallaws
mas|oladalʉ́;dal|arátC|ɔɛnɨ́ɔɨŋɔkC|olodoyíóríê inkókúâ;doy|oloilépūnyīē inkókúâ;lép|rok;kújúɔrɔk|sás;mórusásin|ɔlɔ́ɨ́bɔ́rárɛ;bɔ́r|kúshînC|olgísan;gís|shʉ́;pʉshʉ́ka|ntʉ́ŋʉ́sD
mus|rvfo cuse|hotvle hvse|tasahcuce|tasahce rakko|ke hvse|kvco hvse|hiyuce|hiyo rakko|otowoskuce|otowoskv rakko|ehole|rvfo rakko
nus|tiop thar pɛtD|pɛt|duɔ̱ɔ̱ŋF|guak|duätC|kornyootC|pay yie̱tniC|tho̱o̱rCo|tɛɛrC|laathC|kur|tio̱p in di̱i̱tBd
om|amajjiiC|guraandhalaC|bitootessaGessa;?bit|elbaC;eebila|camBamsaaF|waxabajjiiC|adoolessaFessaC|hagayyaC|fuulbanaBlbaanaC|onkoloolessaFleessaC|sadaasa;?sad|muddeeEC
tok|tenpo mun #1;mun #1|tenpo mun #2;mun #2|tenpo mun #3;mun #3|tenpo mun #4;mun #4|tenpo mun #5;mun #5|tenpo mun #6;mun #6|tenpo mun #7;mun #7|tenpo mun #8;mun #8|tenpo mun #9;mun #9|tenpo mun #10;mun #10|tenpo mun #11;mun #11|tenpo mun #12;mun #12
vi*|tháng mộtFgiêngF1Bg 1|tháng haiF2Bg 2|tháng baF3Bg 3|tháng tưFbốnF4Bg 4|tháng nămF5Bg 5|tháng sáuF6Bg 6|tháng bảyF7Bg 7|tháng támF8Bg 8|tháng chínF9Bg 9|tháng mườiF10Bg 10|tháng mười mộtF11Bg 11|tháng mười haiF12Bg 12
yav|pikítíkítie, oólí ú kutúan;o.1|siɛyɛ́, oóli ú kándíɛ;o.2|ɔnsúmbɔl, oóli ú kátátúɛ;o.3|o.4;mesiŋ, oóli ú kénie|o.5;ensil, oóli ú kátánuɛ|ɔsɔn;o.6|o.7;efute|pisuyú;o.8|o.9;imɛŋ i puɔs|o.10;imɛŋ i putúk,oóli ú kátíɛ|o.11;makandikɛ|pilɔndɔ́;o.12
yrl|yepéB|mukũi;mk|musapíri;ms|irũdí;id|pú;pu|pú-yepé;py|pú-mukũi;pm|pú-musapíri;ps|pú-irũdí;pi|yp;yepé-putimaã|yy;yepé-yepé|ym;yepé-mukũi
^1200 am*|ጃንዩወЪCBዋЪB|ፌѥЩዋЪCወЪCB|ЛЭѽ|ኤፕЪЍC|Мይ|ጁን|ጁЋይ|ኦገеѵC|дፕѴНѠЭC|ኦክѶѠЭC|ኖѬНѠЭC|ዲдНѠЭC
^1200 ti*|ጥЪ;ጃንዩወЪC|ፌѥЩወЪC;ЈካѲѵCB|ЛЭѽ;ИጋѢѵCB|ኤፕШЍC;КያዝያCB|ግንѦѵCB;ጉንѠѵ;Мይ|ጁን;аነ|ጁЋይ;ГНЈB|ኦገеѵC;ነГаB|дፕѴНѠЭC;ИеከШНCB|ጥхНѲCB;ኦክѰውѠЭC|ኖѬНѠЭC;ЕዳЭB|ዲдНѠЭC;ѳЕгеCB
ar*|ينايرC;كانون الثاني;جانفييهE|فيفري;فبرايرC;شباط|مارسC;آذار|نيسان;إبريل;أفريل;أبريلC|مايوC;أيار|يونيوDهC;حزيران;جوان|يوليوزEDهC;جويلية;تموز|غشت;أوت;أغشتBسطسC;آب|شتنبرBمبر;سبتمبرC;أيلول|تشرین الأولCين الأول;أكتوبرC|نونبرBفمبرC;تشرين الثاني|كانون الأول;ديسمبرC;دجنبرBمبر
fa*|ژانویهٔF;جنوریC|فوریهٔE;فبروری|مارچCس|اپریل;آپریل;آوریل|می;مهٔB;مـی|ژوئن;جون|ژوییهBئیهٔE;جولایC|اگست;اوت;آگوست|سپتمبرCامبر|اکتوبرCبر|نومبرBامبر|دسمبرCBامبر
ur*|جنوری|فروری|مارچ|اپریل|مئی|جون|جولائی|اگست|ستمبر|اکتوبر|نومبر|دسمبر
pa*|ਜਨਵਰੀB;جنوری|ਫ਼ਰਵਰੀC;فروری|ਮਾਰਚ;مارچ|ਅਪ੍ਰੈਲE;اپریل|ਮਈ;مئ|ਜੂਨ;جون|ਜੁਲਾਈD;جولائی|ਅਗਸਤB;اگست|ਸਤੰਬਰC;ستمبر|ਅਕਤੂਬਰD;اکتوبر|ਨਵੰਬਰC;نومبر|ਦਸੰਬਰC;دسمبر
ks|जनवरी;جنوریBؤری|फ़रवरी;فروریBؤری|मार्च;مارچCٕچ|अप्रैल;اپریل|मे;मई;میٔ;مئی|जून;جوٗن|जुलाई;جُلَےCایی;جوٗلایی|अगस्त;اگست|सतुंबरBमबर;ستمبر|अक्तूबरBतुम्बर;اکتوٗبر|नवूमबरBमबर;نومبر|दसूमबरBमबर;دَسَمبَر;دسمبر
sd*|जनवरीB;جنوري|फेबरवरी;फरवरीB;فيبروري|मार्चुE;مارچ|अप्रैलEDेल;اپريل|मई;مئي|जून;جون|जुलाईDB;جولاءِ|आगस्ट;अगस्तDटB;آگسٽ|सितंबरD;सप्टेंबरE;سيپٽمبر|ओक्टोबर;ऑक्टोबरE;आक्टोबर;अक्टूबरE;آڪٽوبر|नवंबरC;نومبر|दिसंबरD;डिसंबरD;ڊسمبر
ckb|کانوونی دووەم|شوبات|ئازار|نیسان|ئایار|حوزەیران|تەمووز|ئاب|ئەیلوول|تشرینی یەکەم|تشرینی دووەم|کانونی یەکەم
lrc|جانڤیە|فئڤریە|مارس|آڤریل|مئی|جوٙأن|جوٙلا|آگوست|سئپتامر|ئوکتوڤر|نوڤامر|دئسامر
mzn|ژانویه|فوریه|مارس|آوریل|مه|ژوئن|ژوئیه|اوت|سپتامبر|اکتبر|نوامبر|دسامبر
ps*|جنوري|فېبروري;فبروري|مارچ|اپریل|مۍ;می|جون|جولای|اگست;اګست|سېپتمبر;سپتمبر|اکتوبر|نومبر|دسمبر
ug|يانۋار|فېۋرال|مارت|ئاپرېل|ماي|ئىيۇن|ئىيۇل|ئاۋغۇست|سېنتەبىر|ئۆكتەبىر|نويابىر;بويابىر|دېكابىر
kk*|قاڭتار;қаңтарC|اقپان;ақпанC|ناۋرىز;наурызC|ءساۋىر;сәуірC|مامىر;мамырC|ماۋسىم;маусымC|شىلدە;шілдеC|تامىز;тамызC|قىركۇيەك;қыркүйекC|قازان;қазанC|قاراشا;қарашаC|جەلتوقسان;желтоқсанDC
ba*|ғинуарC|февральC|мартC|апрельC|май|июньC|июльC|августC|сентябрьD|октябрьC|ноябрьD|декабрьC
tyv|январьC|февральD|мартC|апрельC|май|июньC|июльC|августC|сентябрьD|октябрьC|ноябрьD|декабрьC
ce|январьC|февральC|мартC|апрельC|май|июньC|июльC|августC|сентябрьC|октябрьC|ноябрьC|декабрьC
ky*|январьC|февральC|мартC|апрельC|май|июньC|июльC|августC|сентябрьC|октябрьC|ноябрьC|декабрьC
tt|гыйнварD|февральC|мартC|апрельC|май|июнь|июль|августC|сентябрьD|октябрьC|ноябрьD|декабрьC
tg|январC|февралC|мартC|апрелC|май|июн|июл|августC|сентябрC|октябрC|ноябрC|декабрC
ru*|январяEьC|февраляFьDC|мартаDC|апреляEьC|маяBй|июняCьC|июляCьC|августаFC|сентябряGьDC|октябряFьC|ноябряEьDC|декабряFьC
os|январьEыC|февральFыDC|мартъийыFDC|апрельEыC|маяBйыC|июньCы|июльCы|августыFC|сентябрьGыDC|октябрьFыC|ноябрьEыDC|декабрьFыC
kaa|январьC;m01|февральC;m02|мартC;m03|апрельC;m04|май;m05|июньC;m06|июльC;m07|августC;m08|сентябрьC;m09|октябрьC;m10|ноябрьC;m11|декабрьC;m12
az*|јанварC;yanvarC;m01|февралC;m02;fevralC|мартC;martC;m03|апрелC;m04;aprelC|май;may;m05|ијунBн;m06;iyunBn|ијулBл;m07;iyulBl|августC;m08;avqustC|сентјабрC;sentyabrC;m09|октјабрC;oktyabrC;m10|нојабрC;noyabrC;m11|декабрC;m12;dekabrC
uz*|جنوریC;январC;yanvarDC|فبروریC;февралC;fevralC|مارچC;мартC;martC|اپریلC;апрелC;aprelC|می;مـی;май;may|جون;июн;iyunBn|جولایC;июл;iyulBl|اگستC;августC;avgustC|سپتمبرC;сентябрC;sentabrC|اکتوبرC;октябрC;oktabrC|نومبرC;ноябрC;noyabrDC|دسمبرC;декабрC;dekabrC
bs*|јануарC;januarC|фебруарC;februarC|мартC;martC|априлC;aprilC|мај;maj|јуниC;juniC|јулиC;juliC|аугустC;августC;avgustC;augustC|септембарC;septembarC|октобарC;oktobarC|новембарC;novembarC|децембарC;decembarC
sr*|јануарC;januarC|фебруарC;februarC|мартC;martC|априлC;aprilC|мај;maj|јуниC;juniC|јулиC;juliC|августC;avgustC|септембарDC;septembarDC|октобарC;oktobarC|новембарC;novembarC|децембарC;decembarC
mk*|јануариC|февруариC|мартC|априлC|мај|јуниC|јулиC|августC|септемвриDC|октомвриC|ноемвриDC|декемвриEC
bg*|януариCB|февруариDC|мартC|априлC|май|юни|юли|августC|септемвриDC|октомвриC|ноемвриDC|декемвриC
uk*|січняCеньC|лютогоCийC|березняEеньC|квітняDеньDC|травняDеньDC|червняDеньDC|липняCеньC|серпняDеньDC|вересняEеньC|жовтняDеньDC|листопадаHDC|грудняDеньDC
be*|студзеняGьDCBд|лютыCагаC|скв;сакавікаGC|крсBасавікаHDC|траўняCвеньD;маяBй|чэрвеняFьDC;чрв|ліпеняEьC;лпн|жніўняCвеньDCBв|врс;верасняEеньC|кст;кастрычнікаJDC|лістападаHDC|снжBежняDаньDC
bua|нэгэдүгээр һара|хоёрдугаар һара|гурбадугаар һара|дүрбэдүгээр һара|табадугаар һара|зургадугаар һара|долодугаар һара|наймадугаар һара|юһэдүгээр һара|арбадугаар һара|арбан нэгэдүгээр һара|арбан хоёрдугаар һара
mn*|ᠨᠢᠭᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;нэгдүгээр сар;m01;1-р сар;1 ᠊ᠷ ᠰᠠᠷᠠ|ᠬᠣᠶᠠᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ;хоёрдугаар сар;m02;2-р сар;2 ᠊ᠷ ᠰᠠᠷᠠ|ᠭᠣᠷᠪᠡᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ;гуравдугаар сар;m03;3᠊ᠷ ᠰᠠᠷᠠ;3-р сар|ᠳᠥᠷᠪᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;дөрөвдүгээр сар;m04;4-р сар;4 ᠊ᠷ ᠰᠠᠷᠠ|ᠲᠠᠪᠣᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ;тавдугаар сар;m05;5-р сар;5 ᠊ᠷ ᠰᠠᠷᠠ|ᠵᠢᠷᠭᠣᠭᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;зургадугаар сарEадугаар сар;m06;6-р сар;6 ᠊ᠷ ᠰᠠᠷᠠ|ᠲᠣᠯᠣᠭᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;долоодугаар сарCдугаар сар;m07;7-р сар;7 ᠊ᠷ ᠰᠠᠷᠠ|ᠨᠠᠢᠮᠠᠳᠥᠭᠠᠷ ᠰᠠᠷᠠ;наймдугаар сар;m08;8᠊ᠷ ᠰᠠᠷᠠ;8-р сар;8 ᠊ᠷ ᠰᠠᠷᠠ|ᠶᠢᠰᠥᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;есдүгээр сар;m09;9-р сар;9 ᠊ᠷ ᠰᠠᠷᠠ|ᠠᠷᠪᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;аравдугаар сар;m10;10-р сарB ᠊ᠷ ᠰᠠᠷᠠ|ᠠᠷᠪᠠᠨ ᠨᠢᠭᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;арван нэгдүгээр сар;m11;11᠊ᠷ ᠰᠠᠷᠠB-р сарB ᠊ᠷ ᠰᠠᠷᠠ|ᠠᠷᠪᠠᠨ ᠬᠣᠶᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;арван хоёрдугаар сар;m12;12᠊ᠷ ᠰᠠᠷᠠB-р сарB ᠊ᠷ ᠰᠠᠷᠠ
cv*|кӑрлачC|нарӑсC|пуш|ака|ҫу|ҫӗртмеDC|утӑ|ҫурлаC|авӑн|юпа|чӳк|раштавC
sah|тохсунньуD|олунньуD|кулун тутар;клн_ттрC|муус устарBс_уст;мсу|ыам_йнC ыйынFаC|бэс_йнC ыйынFаC|отйB_йнB ыйынEа|атырдьых ыйынKаBрдь_йнC|блҕн_йнC;балаҕан ыйынJа|алтынньыC|сэтинньиC|ахсынньыC
^980 as*|МоШсѱоѰрD|ЫчЬэѰсѱоѰрF|ЮоѰэК|ЏЪэѰпв|Юч'B|МсШ|МсвоЇ|ІЗзэПB|ичЪэП;ЛчЪэФчЮэЬѰF|ЅЕэПыЬѰE|ШѱчЮэЬѰC;ШЭч|СпичBКчЮэЬѰD
^980 bn*|МоШсЯмоарHпD|ЫчЬэасЯмоарJпFC|ЮоаэК|ЏЪэапвE|Юч|МсШ|МсвоЇC|ІЗиэПBзэПB;ЅЗоиэПBиэП|ичЪэПчЮэЬаFЃEC|ЅЕэПыЬаEЃE|ШЭчЮэЬаCЃC|СпичЮэЬаDЃD
^980 mni|МоШсѱоапD;МШсѱоарB;m01|ЫчЬэасѱоапF;m02|ЮоаэКC;m03|ЏЪэапвE;m04|Юч;m05|МсШ;m06|МсвоЇD;m07|ГЗзэПB;ІЗиэПB;m08|ичЪэПчЮэЬаE;m09|ГЕэПыЬаE;m10|ШЭчЮэЬаC;ШЬчЮэЬа;m11|СпичЮэЬаD;m12
^1c00 sat|ѡџѱѣџѨѤC;m01|ѯѷџѨѣџѨѤC;m02|ѢџѨѪC;m03|џѯѨѮўC;m04|ѢѮ;m05|ѡѩѱ;m06|ѡѩўџѭC;m07|џќџѥћC;m08|ѥѮѯѴѮѢѵџѨC;m09|њѠѴњѵџѨC;m10|ѱџѣџѢѵџѨC;m11|ѫѤѥџѢѵџѨC;m12
^2c80 cop|ГЁЛПЩЁ̀УГПХ;Г̅Ё̅Л̅;m01|ЫЉЃУПЩЁ̀УГПХ;Ы̅Љ̅Ѓ̅;m02|ЙЁУЧПХ;Й̅Ё̅У̅;m03|Ё̅С̅У̅;Ё̀СУГЗГПХ;m04|ЙЁГПХ;Й̅Ё̅Г̅;m05|ГПЩЛГПХ;Г̅Щ̅Л̅;m06|ГПЩЗГПХ;Г̅Щ̅З̅;m07|ЁЩЅПЩХЧПХ;Ё̅Щ̅Ѕ̅;m08|ХЉСЧЉЙЃУГПХ;Х̅Љ̅С̅;m09|П̅Е̅Ч̅;П̀ЕЧПЙЃУГПХ;m10|ЛПЉЙЃУГПХ;Л̅П̅Љ̅;m11|ЇЉЕЉЙЃУГПХ;Ї̅Љ̅Е̅;m12
^11b80 suz|яшэшхфу;m01|љтюхфшфу;m02|чіфь;m03|шщфуѐ;m04|чт;m05|яхэ;m06|яхѐіу;m07|шъшђў;m08|ђтщўучюшф;m09|шцўхюшф;m10|эёютчюшф;m11|руђтчюшф;m12
^a500 vai|ꖨꖕОB ѪѴ ОЀѮъ;ꖨѪꖃ ОѮ;m01;luukao kemã;jan|ђѡꖝꖕB;ɓandaɓu;m02;feb|Ѿꖺ;vɔɔ;mar;m03|ꖢꖕ;m04;fulu;apr|ꖑѱ;may;m05;?goo|ꖱꘋ;m06;jun|ꖱўФB;m07;jul|ꗛЕ;m08;kɔnde;aug|Ѣь;sep;saah;m09|ѭꖃ;oct;m10;galo|Оꘋєѿ ѸꖃꗏB;nov;m11;kenpkato ɓololɔ|ꖨꖕꗏB ѪѴ ꗏꖺѮъ;ꖨѪѱ ꗏѮ;m12;luukao lɔma;dec
^6700 zh*|一Ј;m01;1Ј|二Ј;m02;2Ј|三Ј;m03;3Ј|四Ј;m04;4Ј|五Ј;m05;5Ј|六Ј;m06;6Ј|七Ј;m07;7Ј|八Ј;m08;8Ј|九Ј;m09;9Ј|十Ј;m10;10Ј|十一Ј;m11;11Ј|十二Ј;m12;12Ј
^6700 yue*|一Ј;1Ј|二Ј;2Ј|三Ј;3Ј|四Ј;4Ј|五Ј;5Ј|六Ј;6Ј|七Ј;7Ј|八Ј;8Ј|九Ј;9Ј|十Ј;10Ј|十一Ј;11Ј|十二Ј;12Ј
^6700 ja*|1Ј|2Ј|3Ј|4Ј|5Ј|6Ј|7Ј|8Ј|9Ј|10Ј|11Ј|12Ј
^900 bgc|МШеар|Ыаеар|ЮоаэК|ЅЪэашв|ЮЈ|МтШ|МсвоЈ|ЅЗиэФ|ипФЮэЬа|ЅЕэПтЬа|ШеЮэЬа|ЦпиЂЬа
^900 bho|МШеар|Ыаеар|ЮоаэК|ЅЪэашв|ЮЈ|МтШ|МсвоЈ|ЅЗиэФ|ипФЮэЬа|ЅЕэПтЬа|ШеЂЬа|ЦпиЂЬа
^900 raj|МШеар|Ыаеар|ЮоаэК|ЅЪэашв|ЮЈ|МтШ|МсвоЈ|ЅЗиэФ|ипФЮэЬа|ЅЕэПтЬа|ШеЂЬа|ЦпиЂЬа
^900 mai|МШеарB|ЫмаеарC;ЫаеарB|ЮоаэК|ЅЪэашв|ЮЈ|МтШ|МсвоЈC|ЅЗиэФB|ипФЂЬаC|ЅЕэФтЬаECПтЬа|ШеЂЬаB|ЦпиЂЬаC
^900 xnr|МШеарB|ЫмаеарC|ЮоаэК|ЅЪэашв|ЮЈ|МтШ|МсвоЈC|ЅЗиэФB|ипФЂЬаC|ЅЕэФтЬаE|ШеЂЬаB|ЦпиЂЬаC
^900 doi|МШеарB|ЫаеарB|ЮоаэК|ЅЪэашв|ЮчЈ|МтШ|МсвоЈ|ЅЗиэФB|ипФЂЬаC|ЅФэФтЬа;ЅЕэФтЬаE|ШеЂЬаB|ЦпиЂЬаC
^900 hi*|МШеарB;januaryC|ЫмаеарC;februaryC|ЮоаэК;marchC|ЅЪэашвE;aprilC|ЮЈ;may|МтШ;juneC|МсвоЈC;julyC|ЅЗиэФB;augustC|ипФЂЬаC;septemberDC|ЅЕэФтЬаECПтЬаE;octoberC|ШеЂЬаB;novemberC|ЦпиЂЬаC;decemberC
^900 kok*|МоШчеоарD;janerC|ЫчЬэасеоарF;febrerC|ЮоаэК;marsC|ЏЪэарвEDпв;abrilC|Юч;mai|МтШ;jun|МсвшCоЯCЯC;julaiC|ГЗиэП;БЗиэПB;ІЗыиэФ;agostC|ичЪэПчЂЬа;иЪэПчЂЬаF;setembrC|ГЕэПыЬа;БЕэПыЬаE;otubrC|ШыеэйчЂЬаGB;novembrC|СпичЂЬаED;dezembrC
^900 mr*|МоШчеоарD|ЫчЬэасеоарF|ЮоаэК|ЏЪэапвE|Юч|МтШ|Мсвш|БЗиэПB|иЪэПчЂЬаF|БЕэПыЬаE|ШыеэйчЂЬаG|СпичЂЬаE
^900 ne*|МШеарB|ЫчЬэасеарFЅарF|ЮоаэК|ЅЪэапвE|Юч;ЮЈ|МсШ|МсвоЈ|ЅЗиэПBзэПB|ичЪэПчЮэЬаE|ЅЕэПыЬаE|ШыЭчЮэЬаD|СпичЮэЬаD
^900 brx|МоШсеоарC|ЫчЬэатеоарEсеоарC|ЮоаэиDК|ЏЫэапв;ЏЪэапвE|Юч|МсШ|МсвоЈDЇC|ІЗиэХBзэПB|ичЬХчМэЬмаBЪэХчЮэЬаC|ЅЖХЬа;ЅЕэП'ЬаE|ШечЮэЬаC;ШЬчМэЬма|ЦпичМэЬма;СпичЮэЬаD
^900 sa|МШеарЮоиЃE:|ЫаеарЮоиЃE:|ЮоаэКЮоиЃE:|ЅЪэашвЮоиЃF:|ЮЈЮоиЃB|МтШЮоиЃC:|МсвоЈЮоиЃE:|ЅЗиэФЮоиЃE:|ипФЂЬаЮоиЃF:|ЅЕэФтЬаЮоиЃG:|ШеЂЬаЮоиЃE:|ЦпиЂЬаЮоиЃF:
^f00 bo|џླЋіЋёфЋєѼЋJCС|џླЋіЋтщѲѦЋєЋKCТ|џླЋіЋѦѴјЋєЋEтѦѴјЋєЋKCУ|џླЋіЋіўѲЋєЋJCФ|џླЋіЋѣྔЋєЋICХ|џླЋіЋёྲѴтЋєЋKCЦ|џླЋіЋіёѴѓЋєЋKCЧ|џླЋіЋіѢྒྱёЋєЋLCШ|џླЋіЋётѴЋєЋJCЩ|џླЋіЋіхѴЋєЋJCСР|џླЋіЋіхѴЋтхѲтЋєЋOCСС|џླЋіЋіхѴЋтщѲѦЋєЋOCСТ
^f80 dz|སФбི་ཟг་དངཔ་;ཟг་དངཔ་C༡|སФбི་ཟг་གཉིས་པ་;ཟг་གཉིས་པ་C༢|སФбི་ཟг་གསུམ་པ་;ཟг་གསུམ་པ་C༣|སФбི་ཟг་བཞི་པ;ཟг་བཞི་པ་C༤|སФбི་ཟг་ལД་པ་;ཟг་ལД་པ་C༥|སФбི་ཟг་དвུག་པ;ཟг་དвུག་པC༦|སФбི་ཟг་བདུན་པ་;ཟг་བདུན་པ་C༧|སФбི་ཟг་བརВбད་པ་;ཟг་བརВбད་པ་C༨|སФбི་ཟг་དགུ་པ་;ཟг་དགུ་པ་C༩|སФбི་ཟг་བཅུ་པ་;ཟг་བཅུ་པ་C༡༠|སФбི་ཟг་བཅུ་གཅིག་པ་;ཟг་བཅུ་གཅིག་པ་C༡༡|སФбི་ཟг་བཅུ་གཉིས་པ་;ཟг་བཅུ་གཉིས་པ་C༡༢
^11100 ccp|ЎКЪРТШF|МЬЛдНгТЪРТШH|ПТдЌЧ|ЃЬЛгТШУд|ПЬ|ЎЪКд|ЎЪУЭ|ЃЉЧЌдБд|ХЬЛдБЬПдНЧТд|ЃЧЇдБЮНЧТдJЬНЧТд|КЧОЬПдНЧТд|ГШХЬПдНЧТдNТд
^1380 chr*|ФуиєхB|ЧЦеB|РхѱB|ЧѬтB|РтэЬјB|ѕЭзѱB|ЫѰщтB|ЦжтB|њеэїB|њтхїB|хѓѕцB|ХэЩѱB
^1400 csw|ѭᓴбᓯᒼ;ЅᒉᒥѮᓯѳЏвᓯᒼ|ᒥѭᓯЏбᓯᒼ;иКЦᒐѭᓇᓰТ|ᓂТѭбᓯᒼ;ᒥѭᓯЏвᓯᒼ|ᓂТѭвᓯᒼ;Њᓂѭбᓯᒼ|ᓴѭиѲЏбᓯᒼ;Њᓃѭвᓯᒼ|иТѲЍЦЅбᓯᒼ;КЏвᓯᒼ|йТѲЦЋЏвᓯᒼ;иТѯЏбᓯᒼ|ЅиЦЅЏвᓯᒼEбᓯᒼ|ᓄᒌѐЏвᓯᒼ;ѕЦѿѭбᓯᒼ|бᓈТѯЏвᓯᒼ;бᒪЦЊᒧЏбᓯᒼ|ЋᕽИюᓄЏвᓯᒼ;ЊѿюᓄЏбᓯᒼ|ᒪѯᓭѮᓭѳЏвᓯᒼ;иИТᒐѲᓂᓹбᓯᒼ
el*|ιανουαρίουEάριοσC;γενάρησF|φλεβάρησG;φεβρουαρίουFάριοσDC|μαρτίουDC;μάρτιοσDησEC|απριλίουCίλιοσEησFC|μαΐουC;μάιοσCBησC|ιούνιοσDησEDBυνίουD|ιούλιοσDησEDBυλίουD|αὔγουστοσ;αὐγούστουC;αύγουστοσC;αυγούστουC|σεπτεμβρίουDέμβριοσHησIDC|ὀκτώβριοσCωβρίουC;οκτώβριοσFησGCωβρίουC|νοεμβρίουDCBέμβριοσFησGC|δεκεμβρίουCέμβριοσGησHC
^10400 en*|оаьзЭЯщШF;·ѡѨљјѭѢѺѰE;januaryC|сЯкщЭЯщШF;·ѓѧњјѵѢѺѰE;februaryDC|ыЪщнF;·ѥѸїE;marchC|ЩйщЮъF;·ѱѐѮѭѤE;aprilC|ыЩ;·ѥѱ;may|оЭь;·ѡѵѯE;juneC|оЭъдF;·ѡѫѤѲE;julyC|ЪрвхлD;·ѪќѭѕёE;augustC|хЯйлЯыквщF;·ѕѧѐёѧѥњѸE;septemberDC|бплЬквщF;·ѷђёѴњѸE;octoberC|ьЬтЯыквщF;·ѯѴѝѧѥњѸE;novemberC|мШхЯыквщF;·ћѭѕѧѥњѸE;decemberC
^1e80 pcm*|jénúáriC|fй́búáriD|mach|éprelC|mee|jun|julaiC|э́gэ;эgэstC|sйptй́mbaC|эktóbaC|nэvй́mbaC|disй́mbaC
^1e80 yo*|ṣй́rй́D;shɛ́rɛ́ED;oṣù ṣй́rй́;oshù shɛ́rɛ́;?ṣй́|èrèlèDB;oṣù èrèlè;oshù èrèlè|йrй̀nàEB;ɛrɛ̀nàEB;oṣù йrй̀nà;oshù ɛrɛ̀nà|ìgbéCB;oṣù ìgbé;oshù ìgbé|й̀bibiDC;ɛ̀bibiDC;oṣù й̀bibi;oshù ɛ̀bibi|òkúdu;oṣù òkúdu;oshù òkúdu;?òkúC|oṣù agйmэ;oshù agɛmɔ;agйmэCBɛmɔC;?ag|ògúnCB;oṣù ògún;oshù ògún|oṣù owewe;oweweCB;oshù owewe|э̀wàràDC;ɔ̀wàràDC;oṣù э̀wàrà;oshù ɔ̀wàrà|oṣù bélú;oshù bélú;bélúB;?bél|э̀pй̀DC;ɔ̀pɛ̀DC;oṣù э̀pй̀;oshù ɔ̀pɛ̀
^1e900 ff|ЧЭхФЮH;siiloC|зЮФмЮF;colteC|вЦЮхдЮJ;ЦЮхд;mbooyC|ЧЫхмЮH;seeɗtoC|УехжЮH;duujalC|гЮЪЧЮF;korseC|ХЮЪЧЮF;morsoC|жегЮF;jukoC|ЧЭФмЮF;slt;siilto|дТЪгЮF;yarkomaaC|жЮФЮF;jolalC|вЦЮбмЮ;ЦЮбмЮF;bowteC
^a80 gu*|МоШэЯсІарF|ЫчЬэасІарF|ЮоаэК|ЏЪэапвE|Юч|МтШ|МсвоЈD|БЗиэПB|иЪэПчЮэЬаE|ГЕэПыЬа;БЕэПыЬаE|ШечЮэЬаC|СпичЮэЬаD
he*|ינוארC'C|פברוארC'C|מרץBס;מארס|אפרילC'C|מאי|יוניC|יוליC|אוגוסטC'C|ספטמברC'C|אוקטוברC'C|נובמברC'C|דצמברC'C
yi|יאַנואַרD|פֿעברואַרD|מערץ|אַפּרילE|מיי|יוני|יולי|אויגוסטD|סעפּטעמבערD|אקטאבערC|נאוועמבערD|דעצעמבערC
^1e100 hnj|ІЬ|ЛШбЄФвШ|ВЫаВЪб|ФШб|ЀЪд|ЛФбОФЦ|ДЩдІШа|ЕЩвДЄаФ|ЛФбВФа|ЪбЀФд|КЦвФКЄаЫ|ВЩбДЬд
hy*|հունվարիG;հնվ|փտրBվ;փետրվարիG|մրտ;մարտիDC|ապրիլիEC|մյս;մայիսիEC|հունիսիF;հնս|հուլիսիF;հլս|օգսBոստոսիG|սպտ;սեպտեմբերիIC|հոկտեմբերիIC;հկտ|նոյեմբերիHC;նմբ|դկտ;դեկտեմբերիIC
^a200 ii|ꋍꆪ|ꑍꆪ|ꌕꆪ|ꇖꆪ|Ѭꆪ|ꃘꆪ|ꏃꆪ|цꆪ|Ьꆪ|ꊰꆪ|ꊰꊪꆪ;ꊯꊪꆪ|ꊰꑋꆪ
^1080 ka*|јѐќѕѐѠјC|їєёєѠѕѐњјC|ћѐѠѢјC|ѐўѠјњјC|ћѐјѡјC|јѕќјѡјC|јѕњјѡјC|ѐђѕјѡѢѝC|ѡєѥѢєћёєѠјC|ѝѥѢѝћёєѠјC|ќѝєћёєѠјC|ѓєљєћёєѠјC
^1780 km*|ИЀКж|ЀлИђЗш|ИиГж|ИсПж|ЧПЗж|ИзАлГж|ЀЀђЀЊж|ПиРж|ЀЉђЉж|ЏлЛж|МзЅђІзЀж|ВђГм
^c80 kn*|МШеапB|ЫцЬэаеапE|ЮоаэКэ|ЏЪэапвэE|Юч|МтШэ|Мсвш|ІЗиэПэB|ицЪэПцЂЬаэG|ЅЕэПыЬаэE|ШецЂЬаэD|СпицЂЬаэE
^c680 ko*|1є|2є|3є|4є|5є|6є|7є|8є|9є|10є|11є|12є
^b00 kxv|మాగ;Ъсис вчОэМсD;पुसु लेञ्जुD;pusu lenjuD|గుండు;ЮойоЕо вчОэМсD;माहाका लेञ्जुD;maha lenjuD|హిరెఇ;ЪоЗсУп вчОэМсD;पागुणी लेञ्जुD;pagu lenjuD|బెసెకి;йпач вчОэМсD;हिर्रेCे लेञ्जु;hire lenjuD|లండి;Ьчич вчОэМсD;बेसे लेञ्जुD;bese lenjuD|రాత;МоПо вчОэМсD;जाट्टाCा लेञ्जु;jaṭṭa lenjuE|బాన్దపాణా;ІиоСмп вчОэМсF;आसाड़ी लेञ्जुF;aasaḍi lenjuF|బార్సి;иэаоЬоЁ вчОэМсG;स्राबाँ लेञ्जुG;srabĩ lenjuE|అస్ర;ЬЦ вчОэМсB;बोदो लेञ्जु;बाॅदो;bado lenjuD|దివెడి;Цоиоао вчОэМсF;दासारा;दसारा लेञ्जु;dasara lenjuF|పాండు;ЦпѱпСмп вчОэМсD;दिवी लेञ्जुD;divi lenjuD|పుసు;ЪоУэСч вчОэМсF;पान्डे लेञ्जुF;pande lenjuE
^b00 or*|МоШсІар|ЫчЬуІар|ЮоаэКэК|ЅЪэачв|ЮЇ|МсШ|МсвоЇ|ЅЗзэП|ичЪэПчЮэЬа|ЅЕэПыЬа|ШЭчЮэЬа|СпичЮэЬа
^e80 lo*|СбЇЁЭЙ;С.Ё|ЁиСОв;Ё.О|СеЙв;С.Й|рСЪв;С.Ъ|ОжДЪаОв;О.О|СдЖиЙвB.Ж|ЁэХаЁлД;Ё.Х|ЪдЇЫв;Ъ.Ы|ЁбЙЍв;Ё.Ѝ|ЕиХв;Е.Х|ОаЈдЁ;О.Ј|ЗбЙЧв;З.Ч
^d00 ml*|МШсеапC|ЫцЬэасеапF|ЮоѼКэКэC|ЏЪэапѽE|ЮчЯэ|МтѺ|Мтвш|ГЗиэбэбэB;ІЗиэбэбэ|ицЪэбэбЂЬѼHG|ВЕэПыЬѼE|ШеЂЬѼC|СпиЂЬѼD
^1000 my*|ЇДкДНЫЛЮC|ЖбЖбЬкНЫЛЮB|ЙАк|ЧЕмЮ;Ч|Йб|ЇнДк|ЇаМЭЯЄкB|ЩЂЯАк;Щ|ЅЀкАЄкИЬC|СбЬЀкАЭЯИЬE|ДЭЯНЄкИЬC|ВЮЇЄкИЬB
^1000 shn*|ѸѼкႇНႃႇЛЮႇD|ѾႅЕкႇНႃႇЛЮႇE|ЙѢАкႉѶлкFкл|ТбႇЕЛႄႇC|Йбႇ|ѸЯѼкႇ|ѸаႇМѢႆႇC|ТбႃиѵѢАкႉD|ОႅЕкႇБႅЙкႇЕႃႇE|ТнѵкႇБаНкႇЕႃႇE|ѼаНкႇНႅЙкႇЕႃႇE|АЮႇОႅЙкႇЕႃႇC
nqo|ߓߌ߲ߠߊߥߎߟߋ߲D|ߞߏ߲ߞߏߜߍD|ߕߙߊߓߊC|ߞߏ߲ߞߏߘߌ߬ߓߌCߘ|ߘߓߊ߬ߕߊE|ߥߊ߬ߛߌ߬ߥߙߊD|ߞߊ߬ߙߌߝߐ߭D|ߘߓߊ߬ߓߌߟߊE|ߕߎߟߊߝߌ߲|ߞߏ߲ߓߌߕߌ߮D|ߣߍߣߍߓߊC|ߞߏߟߌ߲ߞߏߟߌ߲C
^10480 osa|Ѭјѡћ͘ѧџ;Ѩѣ͘Ѫ͘Ѭј Ѭјѡћ͘ѧџ|ѵѪ͘Ѭј;Ѩѣ͘Ѫ͘Ѭј ѷџѵѪ͘Ѭј|ѵјќѣ;Ѩѣ͘Ѫ͘Ѭј ѷџѵјќѣ|ѰѪѬј;Ѩѣ͘Ѫ͘Ѭј ѷџѰѪѬј|ѮјѰј;Ѩѣ͘Ѫ͘Ѭј ѷџѮјѰј|ѯјѬџ;Ѩѣ͘Ѫ͘Ѭј ѷџѯјѬџ|ѬџѵѪ͘Ѭј;Ѩѣ͘Ѫ͘Ѭј ѬџѵѪ͘Ѭј|Ѩѣ͘Ѫ͘Ѭј ѤѣџѰѪѬј;ѤѣџѰѪѬј|Ѩѣ͘Ѫ͘Ѭј ѧџќћѲџѷѣ͘Ѥџ;ѧџќћѲџѷѣ͘Ѥџ|Ѩѣ͘Ѫ͘Ѭј ѧџќћ;ѧџќћ|Ѩѣ͘Ѫ͘Ѭј јѧѣ ѷѣ͘ѸѲѣ;јѧѣ ѷѣ͘ѸѲѣ|Ѩѣ͘Ѫ͘Ѭј јѧѣ ѵѪ͘Ѭј;јѧѣ ѵѪ͘Ѭј
^2d00 shi|щяяаѢєC;innayrC|бѕаѢѕC;bṛayṛC|юаѕњC;maṛṣC|щбєщєC;ibrirC|юаѢѢѓC;mayyuC|ѢѓяѢѓC;yunyuC|ѢѓэѢѓѣC;yulyuzC|іѓћќC;ɣuctC|ћѓќаябщєC;cutanbirC|нќѓбєC;ktubrC|яѓѡаябщєC;nuwanbirC|зѓъаябщєC;dujanbirC
^2d00 zgh|щяяаѢєC|бѕаѢѕC|юаѕњC|щбєщєC|юаѢѢѓC|ѢѓяѢѓC|ѢѓэѢѓѣC|іѓћќC|ћѓќаябщєC|нќѓбєC|яѓѡаябщєC|зѓъаябщєC
^d80 si*|ЯєлєЭє;ТбрялђB|дљжлрялђC;бриъ|иѐЯђбъ;иялъЭєD|жКъ;Ѕдълњнъ|рљуКъ;иѐкђ|дќуќбъ;Тібђ|Тінђ;Їух|бђКђЫђ;ЅМѝуъЭєC|уѐдъЭѐиъжлъD;жђбл|рдъ;ДКъЭѝжлъC|бќрѐиъжлъD;Љнъ|ЯљуѐиъжлъD;Ћгєрдъ
syr|ܟܢܘܢ ܒEܐܚܪܝܐB܊ ܒ|ܫܒܛ|ܐܕܪ|ܢܝܣܢ|ܐܝܪ|ܚܙܝܪܢ|ܬܡܘܙ|ܐܒ|ܐܝܠܘܠ|ܬܫܪܝܢ ܩܕܡܝܐFܐB܊ ܐ|ܬܫܪܝܼܢ ܐܚܪܝܐDܢ ܒFܐܚܪܝܐB܊ ܒ|ܟܢܘܢ ܩܕܡܝܐEܐB܊ ܐ
^b80 ta*|МЩеапB|ЪпЪэаеапD|ЮоаэКэD|ЏЪэавэC|Юч|МтЩэ|Мтвш|ІЕиэПэEсB|КцЪэПцЮэЪаэEЮэЪаэD|ЅЕэПыЪаэC|ШеЮэЪаэB|ПпКЮэЪаэC
^c00 te*|МШеапB|ЫпЬэаеапE|ЮоаэКп|ЏЪэапвэE|Юч|МтШэ|Мсвш|ІЗиэПсB|ицЪэПцЂЬаэGD|ЅЕэПыЬаэE|ШеЂЬаэCB|СпицЂЬаэED
^e00 th*|СЄ;СЁУвЄСD;С.Є|ЁиСРвОбЙИьE;ЁО;Ё.О|СеЙвЄСDBЄB.Є|рСЩвТЙDBТB.Т|ОФЩРвЄСE;ОЄ;О.Є|СдТBЖиЙвТЙFB.Т|ЁУЁЎвЄСE;ЁЄ;Ё.Є|ЪдЇЫвЄСE;ЪЄ;Ъ.Є|ЁбЙТвТЙE;ЁТ;Ё.Т|ЕиХвЄСD;ЕЄ;Е.Є|ОФШЈдЁвТЙG;ОТ;О.Т|ИбЙЧвЄСE;ИЄ;И.Є`;
