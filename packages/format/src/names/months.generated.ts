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
iu|m01|m02|m03|m04|m05|m06|m07|m08|m09|m10|m11|m12
quc|nab'e ik';m01|ukab' ik';m02|urox ik';m03|ukaj ik';m04|uro' ik';m05|uwaq ik';m06|uwuq ik';m07|uwajxaq ik';m08|ub'elej ik';m09|ulajuj ik';m10|rujula'j ik';m11|rukab'la'j ik';m12
bm|zanwuyeC;m01|m02;feburuyeC|marisiCA03|m04;awiriliC|mɛA05|zuwɛnC;m06|zuluyeC;m07|uti;m08|sɛtanburuC;m09|ɔkutɔburuC;m10|nowanburuC;m11|m12;desanburuC
ha*|m01;janairuC|m02;faburairuC|marisCA03|m04;afiriluC|mayuCA05|yuniC;m06|yuliC;m07|m08;agustaC|satumbaC;m09|oktobaC;m10|nuwambaC;m11|m12;disambaC
ms*|m01;januariC|m02;februariC|macA03|m04;aprilC|meiA05|m06;jun|m07;julaiC|ogsBosC;m08|septemberDC;m09|oktoberC;m10|novemberC;m11|m12;disemberC
id*|januariC|pebruariC;februariC|maretC|aprilC|mei|juniC|juliC|agustusECBtBs|septemberDC|oktoberC|novemberCBpemberC|desemberC
jv*|januariC|februariC|maretC|aprilC|mei|juniC|juliC|agustusBt|septemberC|oktoberC|novemberC|desemberC
su|januariC|pébruariC|maretC|aprilC|méi|juniC|juliC|agustusBs|séptémberC|oktoberC|nopémberC|désémberC
nl*|januariC|februariDC|mrtAarBartC|aprilC|mei|juniC|juliC|augustusC|septemberDC|oktoberC|novemberC|decemberC
af*|januarieC|februarieC|mrtAarBart|aprilC|mei|junieC|julieC|augustusC|septemberC|oktoberC|novemberC|desemberC
de*|jännerCAanuarCBenner|februarDCerC|märzCArzAaerz|aprilC|mai|juniC|juliC|augustC|septemberDC|oktoberC|novemberC|dezemberC
gsw|januarC|februarC|märzC|aprilC|mai|juniC|juliC|auguschtC|septämberC|oktooberC|novämberC|dezämberC
nn*|januarC|februarC|marsC|aprilC|mai|juniC|juliC|augustC|septemberC|oktoberC|novemberC|desemberC
nb*|januarC|februarDC|marsC|aprilC|mai|juniC|juliC|augustC|septemberDC|oktoberC|novemberC|desemberC
no*|januarC|februarDC|marsC|aprilC|mai|juniC|juliC|augustC|septemberDC|oktoberC|novemberC|desemberC
da*|januarC|februarDC|martsC|aprilC|maj|juniC|juliC|augustC|septemberDC|oktoberC|novemberC|decemberC
sv*|januariC|februariDC|marsC|aprilC|maj|juniC|juliC|augustiC|septemberDC|oktoberC|novemberC|decemberC
sl*|januarC|februarC|marecC|aprilC|maj|junijC|julijC|avgustC|septemberC|oktoberC|novemberC|decemberC
sk*|januáraFC|februáraGC|marecCcaC|aprílaEC|májaC|júnaC|júlaC|augustaFC|septembraGerC|októbraEerC|novembraFerC|decembraFerC
cs*|lednaCenC|únoraDC|březnaDenC|dubnaCenC|květnaDenC|čvnAervnaDenCBn|čvcAervenecFceBc|srpnaCenC|záříC|říjnaCenC|listopaduHC|prosinecFceC
hr*|siječnjaEanjC|veljačeFaDC|ožujkaDakC|travnjaDanjC|svibnjaDanjC|lipnjaCanjC|srpnjaCanjC|kolovozaGC|rujnaCanC|listopadaHC|studenogaHFiC|prosincaFacC
pl*|styczniaEeńC|lutyCegoC|marzecCcaC|kwietniaDcieńC|majaC|czerwiecEcaC|lipiecCcaC|sierpniaEieńC|wrześniaDsieńC|październikaKC|listopadaHC|grudzieńDniaC
szl|stycznia|lutego|marca|kwietnia|moja|czyrwca|lipca|siyrpnia|września|października|listopada|grudnia
kek|xb'een po|xkab' po|rox po|xkaa po|ro' po|xwaq po|xwuuq po|xwaqxaq po|xb'elee po|xlajee po|xjunlaj po|xkab'laj po
lmo|sginer|fevrer|marz|avril|masg|sgiugn|luj|avost|setember|otover|november|dicember
it*|gennaioDC|febbraioEDC|marzoC|aprileC|maggioDC|giugnoC|luglioDC|agostoC|settembreDC|ottobreC|novembreC|dicembreC
es*|eneroC|febreroDC|mzoAarzoC|abrilC|mayoC|junioC|julioC|agtoBostoCB|setiembreCbreCBptiembreDCbreC|octubreC|noviembreCbreC|diciembreCbreC
gl*|xaneiroC|febreiroC|marzoC|abrilC|maioC|xuñoC|xulloC|agostoC|setembroC|outubroC|novembroC|decembroC
pt*|janeiroC|fevereiroC|marçoC|abrilC|maioC|junhoC|julhoC|agostoC|setembroC|outubroC|novembroC|dezembroC
ca*|generC;de generF|febrerDC;de febrerG|marçC;de març|d'abrilE;abrilC|maig;de maig|juny;de juny|juliolC;de juliolF|d'agostD;agostB|setembreCBp;de setembreF|octubreC;d'octubreE|novembreC;de novembreF|desembreCB desembreF
oc|genièr;de genièr|febrièr;de febrièr|març;de març|d'abril;abril|mai;de mai|junh;de junh|julhet;de julhet|d'agost;agost|setembre;de setembre|octòbre;d'octòbre|novembre;de novembre|decembreB decembre
ast|xineruC;de xineru|febreruC;de febreru|marzuC;de marzu|d'abril;abrilC|mayuC;de mayu|xunuC;de xunu|xunetuAnt;de xunetu|d'agostu;agostuC|setiembreC;de setiembre|ochobreC;d'ochobre|payaresC;de payares|d'avientu;avientuC
qu*|qulla puquyC;eneroC|hatun puquyC;febreroC|pauqar warayC;marzoC|ayriwaCAbrilC|mayoC;aymurayC|junioC;inti raymiC|julioC;anta sitwaC|qhapaq sitwaC;agostoC|uma raymiC;setiembreC|octubreC;kantaray;?kan|noviembreC;ayamarq'aC|kapaq raymiC;diciembreC
ceb|eneroC;?en|pebreroC|marsoC|aprilCAbrilC|mayoC|hunyoC|hulyoC|agostoCB|setyembreCBptyembreDiyembreC|oktubreC|nobyembreC|disyembreC
fil*|eneroC|pebreroC|marsoC|abrilC|mayoC|hunyoC|hulyoC|agostoC|setyembreC|oktubreC|nobyembreC|disyembreC
fr*|janvierDC|févrierDC|marsC|avrilC|mai|juinC|julBilletED|aoûtC|septembreDC|octobreC|novembreC|décembreC
ht|janvierD|févrierD|mars|avrilC|mai|juin|juilletD|août|septembreD|octobreC|novembreC|décembreC
ie|januarC|februarD|marteC|aprilC|may|junioC|julí|augustC|septembreD|octobreC|novembreC|decembreC
ia|januarioC|februarioC|martioC|aprilC|maioC|junioC|julioC|augustoC|septembreC|octobreC|novembreC|decembreC
eo|januaroC|februaroC|martoC|apriloC|majoC|junioC|julioC|aŭgustoC|septembroC|oktobroC|novembroC|decembroC
kl|januariEaripHC|februariFaripIDC|martsiCsipEC|apriliDilipGC|majiCBajipE|juunipEBniC|juulipEBliC|augustusiCAggustipG|septemberiGaripJDC|oktoberiEaripHC|novemberiFaripIC|decemberiFaripIC
nds|januaarC|februaarC|märzAar|aprilC|mayBi|juniC|juliC|augustC|septemberC|oktoverAct|novemberC|dezemberBc
fo|januarC|februarC|marsC|aprílC|mai|juniC|juliC|augustC|septemberC|oktoberC|novemberC|desemberC
is*|janúarC|febrúarC|marsC|aprílC|maí|júníC|júlíC|ágústC|septemberC|októberC|nóvemberC|desemberC
et*|jaanuarD|veebruarE|märts|aprillC|mai|juuni|juuli|augustC|septemberD|oktooberC|novemberC|detsemberD
ro*|ianuarieC|februarieDC|martieDC|aprilieC|mai|iunieC|iulieC|augustC|septembrieDC|octombrieC|novBiembrieC|decembrieC
lv*|janvārisDC|februārisDC|martsC|aprīlisC|maijsC|jūnijsC|jūlijsC|augustsC|septembrisDC|oktobrisC|novembrisC|decembrisC
hu*|januárC|februárDC|márciusDC|áprilisC|májusC|júniusC|júliusC|augusztusC|szeptemberED|októberC|novemberC|decemberC
tr*|ocakC|şubatC|martC|nisanC|mayisC|haziranC|temmuzC|ağustosC|eylülC|ekimC|kasimC|aralikC
eu*|urtarrilakIC|otsailakGC|martxoakGC|apirilakGC|maiatzakGC|ekainakFC|uztailakGC|abuztuakGC|irailakFC|urriakEC|azaroakFC|abenduakGC
lt*|sausisEoDC|vasarisFoC|kovoCasC|balandžioFisC|gegužėsFC|birželisGoDC|lieposDaDC|rugpjūčioFtisDAgp|rugsėjoFisDAgs|spalisEoDC|lapkričioFtisEC|gruodžioEisEBd
sq*|janarC|shkurtC|marsC|prillC|maj|qershorC|korrikD;?kor|gushtDCAsh|shtatorC|tetorC|nëntorC|dhjetorC
cy*|ionawrC|chwefrorEC|mawrthC|ebrillC|mai|mehefinC|gorffennafEC|awst|medi|hydrefC|tachweddD|rhagfyrD
kw|mis genver;gen|mis hwevrer;hwe|mis meurthAeu|mis ebrel;ebr|mis meAe|mis methevenAet|mis gortheren;gor|mis est;est|mis gwynngala;gwn|mis hedra;hed|mis du;du|mis kevardhu;kev
br|genverC|c'hwevrerE|meurzhD|ebrelC|mae|mezhevenD|gouereD|eost|gwengoloD|here|du|kzuAerzu;?ker
lld|jená;de jená|forá;de forá|merz;de merz|d'aurí;aurí|ma;de ma|jügn;de jügn|messé;de messé|d'aost;aost|setëmberC;de setëmberF|otoberC;d'otoberE|novëmberC;de novëmberF|dezëmberCB dezëmberF
lij|zenâC;de zenâF|frevâC;de frevâF|marsoC;de marsoF|d'arvîE;arvîC|mazzoC;de mazzoF|zugnoC;de zugnoF|luggioC;de luggioF|d'agostoE;agostoC|settembreC;de settembreF|ottobreC;d'ottobreE|novembreC;de novembreF|dexembreCB dexembreF
vec|jenaroC|febraroC|marsoC|aprileC|majoC|jugnoC|lujoC|agostoC|setenbreC|otobreC|novenbreC|dezenbreCBsenbreC
fur|zenârC|fevrârC|marçC|avrîlC|mai|jugnC|lui|avostC|setembarC|otubarC|novembarC|dicembarC
seh|janeiroC|fevreiroC|marcoC|abrilC|maioC|junhoC|julhoC|augustoC|setembroC|otubroC|novembroC|decembroC
kea|janeruC|febreruC|marsuC|abrilC|maiuC|junhuC|julhuC|agostuC|setenbruC|otubruC|nuvenbruC|dizenbruC
vmw|janeiru|fevereiru|marsu|abril|maiu|junyu|julyu|agostu|setembru|outubru|novembru|dezembru
sw*|mwezi ya kwanjaAkw;januariC|mwezi ya piliApi;februariC|mwezi ya tatuAtuAachiC|mwezi ya ineAin;apriliC|mwezi ya tanuAtnAei|mwezi ya sitaAst;juniC|mwezi ya sabaAsb;julaiC|mwezi ya munane;agostiC;?mun|septembaC;mwezi ya tisaAts|oktobaC;mwezi ya kumiAku|novembaC;mwezi ya kumi na moyaAkm|mwezi ya kumi ya mbiliAkb;desembaC
asa|januariC|februariC|machiC|apriliC|mei|juniC|julaiC|agostiC|septembaC|oktobaC|novembaC|desembaBc
jmc|januariC|februariC|machiC|aprilyiC|mei|junyiC|julyaiC|agustiBo|septembaC|oktobaC|novembaC|desembaC
rwk|januariC|februariC|machiC|aprilyiC|mei|junyiC|julyaiC|agustiBo|septembaC|oktobaC|novembaC|desembaC
vun|januariC|februariC|machiC|aprilyiC|mei|junyiC|julyaiC|agustiBo|septembaC|oktobaC|novembaC|desembaC
ksb|janualiC|feblualiC|machiC|aprBlili|mei|juniC|julaiC|agostiC|septembaC|oktobaC|novembaC|desembaC
luy|januariC|februariC|marBchi|apriliC|mei|juniC|julaiC|agostiC|septembaC|oktobaC|novembaC|desembaC
bem|januariC|februariC|machiC|epreoC|mei|juniC|julaiC|ogastiC|septembaC|oktobaC|novembaC|disembaC
zu*|umasingana;januwariC|februwariC|mashiC|ephreliC;apreliC|meyiC|juniC|julayiC|agastiC|septhembaC|okthobaC|novembaC|disembaC
xh|janyuwariC|februwariC|matshiC|epreliC|meyiC|juniC|julayiC|agastiC|septembaDC|okthobhaFaC|novembaC|disembaC
nso|pherekgongE;janewareC|feberewareC;dibokwaneD|matšheC;hlak;?hlakola|moranangD;aporeleC|mopiAei;?mopitlo|juneC;?phupu|mosegemanyeD;julaeC|phato;agosetoseC|setemereBp;lewediD|oktoboreC;diphalaneE|nofemereC;dibatselaD|mantholeE;disemereC
tn|ferikgongC|tlhakoleC|mopitloC|moranangC|motsheganongIangC|seetebosigoC|phukwiC|phatweC|lwetseC|diphalaneC|ngwanatseleC|sedimontholeC
st|phesekgongCrekgongC|kol;hlakola|hlbBakubele;?ube|mmeseDaC|motsheanongC|phupjane;jan|upu;phupu|phatoDaC|lwetseAeotsheC|mphalaneC|pundungwaneCBdungwana|tshitweC
ts|sungutiC|yan;nyenyenyani|nyenyankulu;kul|dzivamisokoC|mudyaxihiC|khotavuxikaC|mawuwaniC|mhawuriC|ndzhatiC|nhlangulaC|hukuriC|n'wendzamhalaC
sn|ndiraC|kukadziC|kurumeC|kubvumbiC|chvBivabvu|chkBikumi|chikunguruBg|nyamavhuvhuC|gunyanaC|gumiguruC|mbudziC;?mb|zvitaC
rw|mutaramaC|gashyantareC|werurweC|mataC|gicurasiFnsiC|kamenaC|nyakangaC|kanamaC|nzeriCliC|ukwakiraC|ugushyingoC|ukubozaC
rn|nzero;mut|ruhuhuma;gas|wer;ntwarante|ndamukiza;mat|rusama;gic|ruheshi;kam|nya;mukakaro|nyandagaro;kan|nzeAyakanga|ukw;gitugutu|ugu;munyonyo|uku;kigarama
dav|mori ghwa imbiri;imb|mori ghwa kawi;kaw|mori ghwa kadadu;kad|mori ghwa kana;kan|mori ghwa kasanu;kas|mori ghwa karandadu;kar|mori ghwa mfungadeAfu|wun;mori ghwa wunyanya|mori ghwa ikenda;ike|mori ghwa ikumi;iku|mori ghwa ikumi na imweri;imw|mori ghwa ikumi na iwi;iwi
ebu|mweri wa mbereAbe|mweri wa kaĩri;kai|mweri wa kathatũ;kat|mweri wa kana;kan|mweri wa gatano;gat|mweri wa gatantatũ;gan|mweri wa mũgwanjaAug|mweri wa kanana;knn|mweri wa kenda;ken|mweri wa ikũmi;iku|mweri wa ikũmi na ũmwe;imw|mweri wa ikũmi na kaĩrĩ;igi
ki|njenuarĩ;mũgaaAga;jen|wkr;mũgethoAwere wa kerĩAge|wgt;mwere wa gatatũ;kĩhuAh|wkn;mũthatũDAwere wa kana|wtn;mũgĩranjaraCiranjaraAwere wa gatanoAgnj|wtd;mwere wa gatandatũ;gathathanwaD|wmj;mwere wa mũgwanja;gathnDano|wnn;mworia nyoniBnyBere wa kanana|wkd;mũgkCaa wa kerĩAwere wa kenda|wik;mwthBere wa ikũmiBania thenge|wmw;mwere wa ikũmi na ũmwe;knyAanyua hũngũ|ndithemba;gatumuC;dit
kam|mwai wa mbeeAbe|mwai wa kelĩ;kel|mwai wa katatũ;ktũ|mwai wa kana;kan|mwai wa katano;ktn|tha;mwai wa thanthatũ|mwai wa muonzaAoo|nya;mwai wa nyaanya|mwai wa kenda;knd|ĩku;mwai wa ĩkumi|ĩkm;mwai wa ĩkumi na ĩmwe|ĩkl;mwai wa ĩkumi na ilĩ
mgh|mweri wo kwanza;kwa|una;mweri wo unayeli|rar;mweri wo uneraru|mweri wo unecheshe;che|tha;mweri wo unethanu|mweri wo thanu na mochaAoc|sab;mweri wo saba|nan;mweri wo nane|tis;mweri wo tisa|mweri wo kumi;kum|mweri wo kumi na mojaAoj|yel;mweri wo kumi na yel'li
rof|mweri wa kwanzaA1|mweri wa kailiA2|mweri wa katatuA3|mweri wa kaanaA4|mweri wa tanuA5|mweri wa sitaA6|mweri wa sabaA7|mweri wa naneA8|mweri wa tisaA9|mweri wa ikumiA10|mweri wa ikumi na mojaA11|mweri wa ikumi na mbiliA12
bez|pa mwedzi gwa hutala;hut|vil;pa mwedzi gwa wuvili|pa mwedzi gwa wudatu;dat|tai;pa mwedzi gwa wutai|pa mwedzi gwa wuhanu;han|sit;pa mwedzi gwa sita|sab;pa mwedzi gwa saba|pa mwedzi gwa nane;nan|tis;pa mwedzi gwa tisa|pa mwedzi gwa kumi;kum|pa mwedzi gwa kumi na moja;kmj|pa mwedzi gwa kumi na mbili;kmb
xog|janwaliyoC|febwaliyoC|marisiC|apuliC|maayiC|juuniC|julaayiC|agusitoC|sebuttembaC|okitobbaC|novembaC|desembaC
lg|janwaliyoC|febwaliyoC|marisiC|apuliC|maayiC|juuniC|julaayiC|agusitoC|sebuttembaC|okitobbaC|novembaC|desembaC
mer|januarĩC|feburuarĩC|machiC|ĩpurũC|mĩĩ|njuniC|njuraĩBr|agastiC|sptAeptemba|oktũbaC|novembaC|dicembaAec
guz|chanuariAan|feburariC|machiC|aprBiriri|mei|juniC|culAhulai|agtBosti|septembaC|oktBitoba|nobembaC|disembaC
pis|januare|febuare|mas|eprel|mei|jun|julae|ogus|septemba|oktoba|novemba|disemba
tpi|janueri|februeri|mas|epril|me|jun|julai|ogas|septemba|oktoba|novemba|desemba
lb|januarC|februarC|mäerzC|abrëllC|mee|juniC|juliC|augustC|septemberC|oktoberC|novemberC|dezemberC
ksh|jannewaC|fäbrowaC|määzBz|aprellC|mäiAai|juuniBn|juuliBl|oujossC|säpAeptämber|oktooberDhberC|novämberC|dezämberC
fy|jannewarisC|febrewarisC|mrtAaart|aprilC|maiBaie|junyC|julyC|augustusC|septimberC|oktoberC|novimberC|desimberC
dsb*|januaraFC|februaraGC|měrcaDC|aprylaEC|majaC|junijaEC|julijaEC|awgustaFC|septembraGerC|oktobraEerC|nowembraFerC|decembraFerC
hsb*|januaraFC|februaraGC|měrcaDC|aprylaEC|mejeCaC|junijaEC|julijaEC|awgustaFC|septembraGerC|oktobraEerC|nowembraFerC|decembraFerC
mg|janoaryC|febroaryC|martsaC|aprilyC|mey|jonaC|jolayC|aogositraC|septambraC|oktobraC|novambraC|desambraC
wo|samwiyeeC|fewriyeeC|marsC|awrilC|mee|suweC|suletC|ut|sàttumbarC|oktoobarC|nowàmbarC|desàmbarC
dje|žanwiyeC|feewiriyeC|marsiC|awirilC|me|žuweŋC|žuyyeC|ut|sektanburC|oktooburC|noowanburC|deesanburC
twq|žanwiyeC|feewiriyeC|marsiC|awirilC|me|žuweŋC|žuyyeC|ut|sektanburC|oktooburC|noowanburC|deesanburC
ses|žanwiyeC|feewiriyeC|marsiC|awirilC|me|žuweŋC|žuyyeC|ut|sektanburC|oktooburC|noowanburC|deesanburC
khq|žanwiyeC|feewiriyeC|marsiC|awirilC|me|žuweŋC|žuyyeC|ut|sektanburC|oktooburC|noowanburC|deesanburC
dyo|sanvieB|fébirieAe|marsB|aburilB|meeB|sueŋB|súuyeeB|ut|settembarB|oktobarB|novembarB|disambarAe
so*|kob;jannaayoCaayoC;bisha koobaad|febraayoC;bisha labaad;?lab|sad;marBarso;bisha saddexaad|bisha afraad;afrAbriilC|sha;mayBayo;bisha shanaad|lix;juunBn;bisha lixaad|tod;luulyoDiyoBl;bisha todobaad|sid;ogsBostoE;bisha sideedaad;agosto|sebtembarEembarCAag;bisha sagaalaad|oktoobarC;bisha tobnaad;?tob|noofeembarBfembarC;kit;bisha kow iyo tobnaad|lit;diseembarCAesembar;bisha laba iyo tobnaad
om|amajjiiC|guraandhalaC|bitootessaGessa;?bit|elbaCAebila|camBamsaaF|waxabajjiiC|adoolessaFessaC|hagayyaC|fuulbanaBlbaanaC|onkoloolessaFleessaC|sadaasa;?sad|muddeeEC
ak*|ɔpɛpɔn;sanda-ɔpɛpɔnA-ɔ|ɔgyefoɔ;kwakwar-ɔgyefuoA-ɔ|ɔbɛnem;ebɔw-ɔbenemA-ɔ|oforisuo;ebɔbira-oforisuoA-o|kɔtɔnimma;esusow aketseaba-kɔtɔnimbaA-k|obirade-ayɛwohomumuA-a;ayɛwohomumu|kutawonsa;ayɛwoho-kitawonsaA-k|ɔsanaa;difuu-ɔsandaaA-ɔ|ɛbɔ;fankwa-ɛbɔA-ɛ|ɔbɛsɛ-ahinimeA-a;ahinime|ɔberɛfɛw-obubuoA-o;obubuo|ɔpɛnimma;mumu-ɔpɛnimbaA-ɔ
ee|dzvBove|dzodzeBd|tedoxeC|afɔfĩeC|dameCaC|masaC|siamlɔmC|deasiamimeC|anyɔnyɔC|keleC|adeɛmekpɔxeC|dzomeBm
fi*|tammikuutaHFE|helmikuutaHFE|maaliskuutaIGF|huhtikuutaHFE|toukokuutaHFE|kesäkuutaGED|heinäkuutaHFE|elokuutaFDC|syyskuutaGED|lokakuutaGED|marraskuutaIGF|joulukuutaHFE
smn|uđđâivemáánuBiv|kuovâmáánuE|njuhčâmáánuF|cuáŋuimáánuF|vyesimáánuE|kesimáánuD|syeinimáánuF|porgemáánuE|čohčâmáánuE|roovvâdmáánuG|skammâmáánuF|juovlâmáánuF
se|ođđjCajagemánnu|guovvamánnuD|njukčamánnuD|cuoŋománnuDC|miessemánnuD|geassemánnuD|suoidnemánnuD|borgemánnuD|čakčamánnuD|golggotmánnuD|skábmamánnuD|juovlamánnuD
rm*|schanerE;da schaner|favrerD;da favrer|mars;da mars|d'avrigl;avriglC|matg;da matg|zercladurE;da zercladur|fanadurC;da fanadur|d'avust;avust|settemberD;da settember|octoberC;d'october|novemberC;da november|decemberCAa december
sc|ghennàrgiuC|freàrgiuC|martzuC|abrileC|majuC|làmpadasC|trìulasC|austuC|cabudanniC|stgAantugaine|staAantandria|nadaleC
scn|jinnaruC|frivaruC|marzuC|apriliC|majuC|giugnuC|gntAiugnettu|agustuC|sittèmmiruC|uttùviruC|nuvèmmiruC|dicèmmiruC
mt|jannarC|frarC|marzuC|aprilC|mejjuC|ġunjuC|luljuC|awwissuC|settembruC|ottubruC|novembruC|diċembruC
tk*|ýanwarC|fewralC|martC|aprelC|maý|iýun|iýul|awgustC|sentýabrC|oktýabrC|noýabrC|dekabrC
ku|rêbendanêHCAbn;m01|sibatAbt;reşemîEiyêC;m02|m03;adrBarêD;?ada|nîsanAsn;m04;avrêlêEC|m05;gulanêEAln;?gul|pûşperêFC;m06;hzrAezîran|tîrmehêFCArm;m07|tebaxAbx;m08;gelawêjêG;?gel|îlonBn;rezberêF;m09;?rez|m10;kewçêrêF;cotmehC;?kew|sermawezêH;mjdAijdarA11;?ser|m12;brfAerfanbarêI;?ber
bal|m01;janwariC|parwariC;m02|márchCA03|m04;aprélC|maiA05|m06;jun|m07;jóláiC|m08;agastC|satambarC;m09|m10;aktubarC|nawambarC;m11|m12;dasambarC
ga*|eanáirC|feabhraE|márta|aibreánC|bealtaineD|meitheamhE|iúil|lúnasaC|mfómhAeán fómhair|dfómhAeireadh fómhair|samhainD|nollaigD
gd*|faoi;dhen fhaoilleach;am faoilleach|gearr;dhen ghearran;an gearran|màrt;dhen mhàrt;am màrt|gibl;dhen ghiblean;an giblean|dhen chèitean;cèit;an cèitean|ògmh;dhen ògmhios;an t-ògmhios|iuch;dhen iuchar;an t-iuchar|lùna;dhen lùnastal;an lùnastal|sult;dhen t-sultain;an t-sultain|dàmhAhen dàmhair;an dàmhair|samh;dhen t-samhain;an t-samhain|dùbhAhen dùbhlachd;an dùbhlachd
gv|jerrey-geureeA-guer|toshiaght-arreeA-arree|mayrnt|avrrilBeril|boaldyn|mean-soureeA-souree|jerrey-soureeA-souree|luanistyn|mean-fouyirA-fouyir|jerrey-fouyirA-fouyir|mee houneyA.houneyA-houney|mee ny nollickA.nollickA-nollick
pms|gené|fërvé|mars|avril|magg|giugn|lugn|agost|stèmber|utuber|novèmber|dzèmber
pap|yanüari|febrüari|mart|aprel|mei|yüni|yüli|ougùstùs|sèptèmber|òktober|novèmber|desèmber
cic|hashi' ammo'na'|hashi' atoklo'|hashi' atochchí'na'|iiplal|mih|choon|choola|akaas|siptimpa'|aaktopa'|nofimpa'|tiisimpa'
cad|cháykáhday haˀimay|tsahkápbiˀ|wánit|háshnihtiˀtiˀ|háshnih haˀimay|háshnihtsiˀ|násˀahˀatsus|dahósikah nish|híisikah nish|nípbaatiˀtiˀ|nípbaa haˀimay|cháykáhdaytiˀtiˀ
prg|rags|wassarins|pūlis|sakkis|zallaws|sīmenis|līpa|daggis|sillins|spallins|lapkrūtis|sallaws
za|ndwenit|ndwenngeih|ndwensam|ndwenseiq|ndwenngux|ndwenloeg|ndwencaet|ndwenbet|ndwengouj|ndwencib|ndwencib'it|ndwencibngeih
tok|tenpo mun #1;mun #1|tenpo mun #2;mun #2|tenpo mun #3;mun #3|tenpo mun #4;mun #4|tenpo mun #5;mun #5|tenpo mun #6;mun #6|tenpo mun #7;mun #7|tenpo mun #8;mun #8|tenpo mun #9;mun #9|tenpo mun #10;mun #10|tenpo mun #11;mun #11|tenpo mun #12;mun #12
mgo|mbegtug;iməg mbegtug|imeg àbùbì|imeg mbəŋchubi|iməg ngwə̀t|iməg fog|iməg ichiibɔd|iməg àdùmbə̀ŋ|iməg ichika|iməg kud|iməg tèsi'e|iməg zò|iməg krizmed
gaa|aharabata|oflɔ|otsokrikri|abɛibe|agbiɛnaa|otukwajaŋ|maawɛ|manyawale|gbo|antɔŋ|alemle|afuabe
jgo|nduŋmbi saŋ|pɛsaŋ pɛ́pá|pɛsaŋ pɛ́tát|pɛsaŋ pɛ́nɛ́kwa|pɛsaŋ pataa|pɛsaŋ pɛ́nɛ́ntúkú|pɛsaŋ saambá|pɛsaŋ pɛ́nɛ́fɔm|pɛsaŋ pɛ́nɛ́pfúꞌú|pɛsaŋ nɛgɛ́m|pɛsaŋ ntsɔ̌pmɔ́|pɛsaŋ ntsɔ̌ppá
kkj|pamba|wanja|mbiyɔ mɛndoŋgɔ|nyɔlɔmbɔŋgɔ|mɔnɔ ŋgbanja|nyaŋgwɛ ŋgbanja|kuŋgwɛ|fɛ|njapi|nyukul|m11|ɓulɓusɛ
nmg|ngwɛn matáhraB1|ngwɛn ńmbaB2|ngwɛn ńlalB3|ngwɛn ńnaB4|ngwɛn ńtanB5|ngwɛn ńtuóB6|ngwɛn hɛmbuɛríB7|ngwɛn lɔmbiB8|ngwɛn rɛbvuâB9|ngwɛn wumB10|ngwɛn wum navǔrB11|krísiminBis
ewo|ngɔn osúBo|ngɔn bɛ̌Bb|ngɔn lálaBl|ngɔn nyinaBn|ngɔn tánaBt|ngɔn samənaBs|ngɔn zamgbálaBz|ngɔn mwomBm|ngɔn ebulúBe|ngɔn awómBa|ngɔn awóm ai dziáBad|ngɔn awóm ai bɛ̌Bab
ksf|ŋwíí a ntɔ́ntɔA1|ŋwíí akǝ bɛ́ɛA2|ŋwíí akǝ rááA3|ŋwíí akǝ ninA4|ŋwíí akǝ táanA5|ŋwíí akǝ táafɔkA6|ŋwíí akǝ táabɛɛA7|ŋwíí akǝ táaraaA8|ŋwíí akǝ táaninA9|ŋwíí akǝ ntɛkA10|ŋwíí akǝ ntɛk di bɔ́kA11|ŋwíí akǝ ntɛk di bɛ́ɛA12
yav|pikítíkítie, oólí ú kutúan;o.1|siɛyɛ́, oóli ú kándíɛ;o.2|ɔnsúmbɔl, oóli ú kátátúɛ;o.3|o.4;mesiŋ, oóli ú kénie|o.5;ensil, oóli ú kátánuɛ|ɔsɔn;o.6|o.7;efute|pisuyú;o.8|o.9;imɛŋ i puɔs|o.10;imɛŋ i putúk,oóli ú kátíɛ|o.11;makandikɛ|pilɔndɔ́;o.12
saq|obo;lapa le obo|waa;lapa le waare|oku;lapa le okuni|ong;lapa le ong'wan|lapa le imet;ime|lapa le ile;ile|sap;lapa le sapa|lapa le isiet;isi|saa;lapa le saal|tom;lapa le tomon|tob;lapa le tomon obo|tow;lapa le tomon waare
teo|rar;orara|omuk;muk|okwamg';kwa|odung'el;dun|omaruk;mar|omodok'king'ol;mod|ojola;jol|ped;opedel|sok;osokosokoma|tib;otibar|olabor;lab|poo;opoo
luo|dwe mar achielAac|dwe mar ariyoAar|dwe mar adekAad|dwe mar ang'wenAan|dwe mar abichAah|dwe mar auchielAau|dwe mar abiriyoAao|dwe mar aboroAab|dwe mar ochikoAoc|dwe mar aparAap|dwe mar gi achielAgi|dwe mar apar gi ariyoAag
kln|mulgulC|ngatB'atyaato|taa;kiptaamo|iwootkuutC|mamuutC|paagiC|ngeB'eiyeet|rooptuiC|bureetC|epeesoC|kptAipsuunde ne taai|kpaAipsuunde nebo aeng'
sbp|mupalangulwaC|mwitopeC|mushendeAsh|munyiC|mushende magaliAag|mujimbiC|mushipepoAsp|mupugutoApg|myeAunyense|mokhuC|musongandembweC|muhaanoC
mas|oladalʉ́;dal|arátC|ɔɛnɨ́ɔɨŋɔkC|olodoyíóríê inkókúâ;doy|oloilépūnyīē inkókúâ;lép|rok;kújúɔrɔk|sás;mórusásin|ɔlɔ́ɨ́bɔ́rárɛ;bɔ́r|kúshînC|olgísan;gís|shʉ́;pʉshʉ́ka|ntʉ́ŋʉ́sD
lag|kʉfúngatɨ;fúngatɨ|naanɨ;kʉnaanɨ|kʉkeendaAeenda|kwiikumi;ikúmi|kwiinyambála;inyambala|kwiidwaata;idwaata|mʉʉnchɨ;kʉmʉʉnchɨ|vɨɨrɨ;kʉvɨɨrɨ|saatʉ;kʉsaatʉ|kwiinyi;inyi|saano;kʉsaano|sasatʉ;kʉsasatʉ
kde|mwedi ntandi;jan|mwedi wa pili;feb|mwedi wa tatuAac|mwedi wa nchechi;apr|mwedi wa nnyanoAei|mwedi wa nnyano na umo;jun|mwedi wa nnyano na mivili;jul|mwedi wa nnyano na mitatu;ago|sep;mwedi wa nnyano na nchechi|okt;mwedi wa nnyano na nnyano|nov;mwedi wa nnyano na nnyano na u|mwedi wa nnyano na nnyano na m;des
naq|ǃkhanni;jan|ǃkhanǀgôab;feb|ǀkhuuǁkhâb;mar|ǃhôaǂkhaib;apr|ǃkhaitsâb;may|jun;gamaǀaeb|ǂkhoesaob;jul|augAoǁkhuumûǁkhâb|taraǀkhuumûǁkhâb;sep|ǂnûǁnâiseb;oct|ǀhooǂgaeb;nov|hôasoreǁkhâb;dec
cgg|okwokubanza;kbz|okwakabiri;kbr|okwakashatu;kst|okwakana;kkn|okwakataana;ktn|okwamukaaga;kmk|okwamushanju;kms|okwamunaana;kmn|okwamwenda;kmw|okwaikumi;kkm|okwaikumi na kumwe;knk|okwaikumi na ibiri;knb
nyn|okwokubanza;kbz|okwakabiri;kbr|okwakashatu;kst|okwakana;kkn|okwakataana;ktn|okwamukaaga;kmk|okwamushanju;kms|okwamunaana;kmn|okwamwenda;kmw|okwaikumi;kkm|okwaikumi na kumwe;knk|okwaikumi na ibiri;knb
nd|zibandlelaC|nhlolanjaD|mbimbithoC|mabasaC|nkwenkweziC|nhlangulaD|ntulikaziC|ncwabakaziC|mpandulaD|mfumfuC|lweziC|mpalakaziD
to|sānualiC|fēpueliC|ma'asiD|'epeleliD|mē|suneC|siulaiC|'aokosiD|sēpitemaCAepitemaC|'okatopaD|nōvemaC|tīsemaC
haw|ianualiC|pepelualiC|malakiC|'apelilaC|mei|iuneC|iulaiC|'aukakeC|kepakemapaC|'okakopaC|nowemapaC|kekemapaC
mi|kohitāteaD;hānuereC|pēpuereC;huitanguru;?hui|poutūterangi;māeheC;?pou|āperiraDeiraC;paengawhāwhā;?pae|mei;haratuaD|pipiriD;huneC|hūraeCAōngongoiE|ākuhataC;hereturikōkā;?here|mahuruD;hepetemaC|whiringa-ā-nuku;oketopaC;nuku|whiringa-ā-rangi;rangi;noemaDC|tīhemaDC;hakiheaD
wae|jennerC|hornigC|märzeC|abrilleC|meijeC|bráčetC|heiwetC|öigšteC|herbštmánetC|wímánetC|wintermánetC|chrištmánetC
mfe|zanvieC|fevriyeC|marsC|avrilC|me|zin|zilyeC|out|septamC|oktobC|novamC|desamC
dua|dimɔ́diB|ŋgɔndɛD|sɔŋɛC|diɓáɓáC|emiaseleC|esɔpɛsɔpɛC|madiɓɛ́díɓɛ́C|diŋgindiC|nyɛtɛkiD|mayésɛ́C|tiníníC|eláŋgɛ́C
lu|ciongoC|lùishiAui|lusòloC|mùuyàAuu|lumùngùlùC|lufuimiC|kabàlàshìpùC|lùshìkàAush|lutongoloC|lungùdiC|kaswèkèsèC|ciswàC
sg|nyenyeC|fulundïgiC|mbängüC|ngubùeC|bêläwüC|föndoC|lenguaC|kükürüC|mvukaC|ngberereC|nabändüruC|kakaukaC
kab|yennayerC|fuṛarBr|meɣresC|yebrirC|mayyuC|yunyuC|yulyuC|ɣuctC|ctembeṛC|tubeṛC|nunembeṛC|duǧembeṛC
tzm|yennayerC|yebrayerC|marsC|ibrirC|mayyuC|yunyuC|yulyuzC|ɣuctC|cutanbirC|kṭuberC|nwanbirC|dujanbirC
ln|yan;sánzá ya yambo|sánzá ya míbalé;fbl|sánzá ya mísáto;msi|sánzá ya mínei;apl|sánzá ya mítáno;mai|yun;sánzá ya motóbá|yul;sánzá ya nsambo|sánzá ya mwambe;agt|sánzá ya libwaAtb|ɔtb;sánzá ya zómi|sánzá ya zómi na mɔ̌kɔ́;nvb|sánzá ya zómi na míbalé;dsb
bas|kɔndɔŋC|màcɛ̂lAac|màtùmbAat|màtopAto|m̀puyɛApu|hìlòndɛ̀Ail|njèbàBe|hìkaŋAik|dìpɔ̀sAip|bìòômAio|màyɛsèpAay|lìbuy li ńyèeAiɓ
mua|fĩi looAlo|cokcwaklaŋneAla|cokcwakliiAki|fĩi marfooAmf|madǝǝuutǝbijaŋC|mbiAamǝŋgwãafahbii|mliAamǝŋgwãalii|mamBdǝmbii|fĩi dǝɓliiAde|fĩi mundaŋAmu|fĩi gwahlleAgw|fĩi yuruAyu
blo|ɩjikawǝrka kaŋɔrɔ;kaw|ɩjikpaka kaŋɔrɔ;kpa|ci;arɛ́cika kaŋɔrɔ|ɖʊ;njɩbɔ nɖʊka kaŋɔrɔ|ɖu5;acafʊnɖuka kaŋɔrɔ|ɖu6;anɔɔɖuka kaŋɔrɔ|la;alàlaka kaŋɔrɔ|ɩjikǝuka kaŋɔrɔ;kǝu|fʊm;abofʊmka kaŋɔrɔ|ɩjicimka kaŋɔrɔ;cim|pom;acapomka kaŋɔrɔ|bʊn;anɔɔbʊnka kaŋɔrɔ
yrl|yepéB|mukũiAk|musapíriAs|irũdíAd|púAu|pú-yepéAy|pú-mukũiAm|pú-musapíriAs|pú-irũdíAi|ypAepé-putimaã|yyAepé-yepé|ymAepé-mukũi
kgp|1kyA-kysã|2kyA-kysã|3kyA-kysã|4kyA-kysã|5kyA-kysã|6kyA-kysã|7kyA-kysã|8kyA-kysã|9kyA-kysã|10kyB-kysã|11kyB-kysã|12kyB-kysã
nus|tiop thar pɛtD|pɛt|duɔ̱ɔ̱ŋF|guak|duätC|kornyootC|pay yie̱tniC|tho̱o̱rCo|tɛɛrC|laathC|kur|tio̱p in di̱i̱tBd
agq|nùmAdzɔ̀ŋɔ̀nùm|ndzɔ̀ŋɔ̀kɨ̀zùʔ;kɨz|tɨd;ndzɔ̀ŋɔ̀tɨ̀dʉ̀ghà|taa;ndzɔ̀ŋɔ̀tǎafʉ̄ghā|see;ndzɔ̀ŋèsèe|nzuAdzɔ̀ŋɔ̀nzùghò|ndzɔ̀ŋɔ̀dùmlo;dum|ndzɔ̀ŋɔ̀kwîfɔ̀e;fɔe|ndzɔ̀ŋɔ̀tɨ̀fʉ̀ghàdzughù;dzu|ndzɔ̀ŋɔ̀ghǔuwelɔ̀m;lɔm|ndzɔ̀ŋɔ̀chwaʔàkaa wo;kaa|ndzɔ̀ŋèfwòo;fwo
nnh|saŋ tsetsɛ̀ɛ lùm|saŋ kàg ngwóŋ|saŋ lepyè shúm|saŋ cÿó|saŋ tsɛ̀ɛ cÿó|saŋ njÿolá'|saŋ tyɛ̀b tyɛ̀b mbʉ̀ŋT|saŋ mbʉ̀ŋ|saŋ ngwɔ̀' mbÿɛ|saŋ tàŋa tsetsá'|saŋ mejwoŋó|saŋ lùm
lkt|wiótheȟika wí|thiyóȟeyuŋka wí|ištáwičhayazaŋ wí|pȟežítȟo wí|čhaŋwápetȟo wí|wípazukȟa-wašté wí|čhaŋpȟásapa wí|wasútȟuŋ wí|čhaŋwápeǧi wí|čhaŋwápe-kasná wí|waníyetu wí|tȟahékapšuŋ wí
gn|jasyteĩ|jasykõi|jasyapy|jasyrundy|jasypo|jasypoteĩ|jasypokõi|jasypoapy|jasyporundy|jasypa|jasypateĩ|jasypakõi
mus|rvfo cuse|hotvle hvse|tasahcuce|tasahce rakko|ke hvse|kvco hvse|hiyuce|hiyo rakko|otowoskuce|otowoskv rakko|ehole|rvfo rakko
^900 raj|ĜĨĵİŀ|īİĵİŀ|ĮľİōĚ|ąĪōİňĲ|ĮĈ|ĜłĨ|ĜŁĲľĈ|ąėĸōĤ|ĸĿĤĮōĬİ|ąĕōğłĬİ|ĨĵĂĬİ|ĦĿĸĂĬİ
^900 bgc|ĜĨĵİŀ|īİĵİŀ|ĮľİōĚ|ąĪōİňĲ|ĮĈ|ĜłĨ|ĜŁĲľĈ|ąėĸōĤ|ĸĿĤĮōĬİ|ąĕōğłĬİ|ĨĵĮōĬİ|ĦĿĸĂĬİ
^900 bho|ĜĨĵİŀ|īİĵİŀ|ĮľİōĚ|ąĪōİňĲ|ĮĈ|ĜłĨ|ĜŁĲľĈ|ąėĸōĤ|ĸĿĤĮōĬİ|ąĕōğłĬİ|ĨĵĂĬİ|ĦĿĸĂĬİ
^900 mai|ĜĨĵİŀB|īļİĵİŀCAİĵİŀB|ĮľİōĚ|ąĪōİňĲ|ĮĈ|ĜłĨ|ĜŁĲľĈC|ąėĸōĤB|ĸĿĤĂĬİC|ąĕōĤłĬİECğłĬİ|ĨĵĂĬİB|ĦĿĸĂĬİC
^900 hi*|ĜĨĵİŀB;januaryC|īļİĵİŀC;februaryC|ĮľİōĚ;marchC|ąĪōİňĲE;aprilC|ĮĈ;may|ĜłĨ;juneC|ĜŁĲľĈC;julyC|ąėĸōĤB;augustC|ĸĿĤĂĬİC;septemberDC|ąĕōĤłĬİECğłĬİE;octoberC|ĨĵĂĬİB;novemberC|ĦĿĸĂĬİC;decemberC
^900 kok*|ĜľĨŇĵľİŀD;janerC|īŇĬōİŁĵľİŀF;febrerC|ĮľİōĚ;marsC|ďĪōİŀĲEDĿĲ;abrilC|ĮŇ;mai|ĜłĨ;jun|ĜŁĲňCľįCįC;julaiC|ēėĸōğ;đėĸōğB;ĆėŋĸōĤ;agostC|ĸŇĪōğŇĂĬİAĪōğŇĂĬİF;setembrC|ēĕōğŋĬİ;đĕōğŋĬİE;otubrC|ĨŋĵōĹŇĂĬİGB;novembrC|ġĿĸŇĂĬİED;dezembrC
^900 mr*|ĜľĨŇĵľİŀD|īŇĬōİŁĵľİŀF|ĮľİōĚ|ďĪōİĿĲE|ĮŇ|ĜłĨ|ĜŁĲň|đėĸōğB|ĸĪōğŇĂĬİF|đĕōğŋĬİE|ĨŋĵōĹŇĂĬİG|ġĿĸŇĂĬİE
^900 ne*|ĜĨĵİŀB|īŇĬōİŁĵİŀFąİŀF|ĮľİōĚ|ąĪōİĿĲE|ĮŇAĈ|ĜŁĨ|ĜŁĲľĈ|ąėĸōğBķōğB|ĸŇĪōğŇĮōĬİE|ąĕōğŋĬİE|ĨŋĭŇĮōĬİD|ġĿĸŇĮōĬİD
^900 doi|ĜĨĵİŀB|īİĵİŀB|ĮľİōĚ|ąĪōİňĲ|ĮŇĈ|ĜłĨ|ĜŁĲľĈ|ąėĸōĤB|ĸĿĤĂĬİC|ąĤōĤłĬİAĕōĤłĬİE|ĨĵĂĬİB|ĦĿĸĂĬİC
^900 xnr|ĜĨĵİŀB|īļİĵİŀC|ĮľİōĚ|ąĪōİňĲ|ĮĈ|ĜłĨ|ĜŁĲľĈC|ąėĸōĤB|ĸĿĤĂĬİC|ąĕōĤłĬİE|ĨĵĂĬİB|ĦĿĸĂĬİC
^900 sa|ĜĨĵİŀĮľĸăE:|īİĵİŀĮľĸăE:|ĮľİōĚĮľĸăE:|ąĪōİňĲĮľĸăF:|ĮĈĮľĸăB|ĜłĨĮľĸăC:|ĜŁĲľĈĮľĸăE:|ąėĸōĤĮľĸăE:|ĸĿĤĂĬİĮľĸăF:|ąĕōĤłĬİĮľĸăG:|ĨĵĂĬİĮľĸăE:|ĦĿĸĂĬİĮľĸăF:
^900 sd*|ĜĨĵİŀB;جنوري|īŇĬİĵİŀAİĵİŀB;فيبروري|ĮľİōĚŁE;مارچ|ąĪōİňĲEDŇĲ;اپريل|ĮĈ;مئي|ĜłĨ;جون|ĜŁĲľĈDB;جولاءِ|Ćėĸōğ;ąėĸōĤDğB;آگسٽ|ĸĿĤĂĬİDAĪōğŇĂĬİE;سيپٽمبر|ēĕōğŋĬİ;đĕōğŋĬİE;ĆĕōğŋĬİ;ąĕōğłĬİE;آڪٽوبر|ĨĵĂĬİC;نومبر|ĦĿĸĂĬİD;ġĿĸĂĬİD;ڊسمبر
^900 ks|ĜĨĵİŀ;جنوریBؤری|īļİĵİŀ;فروریBؤری|ĮľİōĚ;مارچCٕچ|ąĪōİňĲ;اپریل|ĮŇAĈ;میٔAئی|ĜłĨ;جوٗن|ĜŁĲľĈ;جُلَےCاییAوٗلایی|ąėĸōĤ;اگست|ĸĤŁĂĬİBĮĬİ;ستمبر|ąĕōĤłĬİBĤŁĮōĬİ;اکتوٗبر|ĨĵłĮĬİBĮĬİ;نومبر|ĦĸłĮĬİBĮĬİ;دَسَمبَرAسمبر
^900 brx|ĜľĨŁĵľİŀC|īŇĬōİłĵľİŀEŁĵľİŀC|ĮľİōĸDĚ|ďīōİĿĲAĪōİĿĲE|ĮŇ|ĜŁĨ|ĜŁĲľĈDćC|ĆėĸōĥBķōğB|ĸŇĬĥŇĜōĬļİBĪōĥŇĮōĬİC|ąĖĥĬİAĕōğ'ĬİE|ĨĵŇĮōĬİCAĬŇĜōĬļİ|ĦĿĸŇĜōĬļİ;ġĿĸŇĮōĬİD
kxv|మాగ;ପୁସୁ ଲେଞ୍ଜୁD;पुसु लेञ्जुD;pusu lenjuD|గుండు;ମାହାକା ଲେଞ୍ଜୁD;माहाका लेञ्जुD;maha lenjuD|హిరెఇ;ପାଗୁଣି ଲେଞ୍ଜୁD;पागुणी लेञ्जुD;pagu lenjuD|బెసెకి;ହିରେ ଲେଞ୍ଜୁD;हिर्रेCे लेञ्जु;hire lenjuD|లండి;ବେସେ ଲେଞ୍ଜୁD;बेसे लेञ्जुD;bese lenjuD|రాత;ଜାଟା ଲେଞ୍ଜୁD;जाट्टाCा लेञ्जु;jaṭṭa lenjuE|బాన్దపాణా;ଆସାଡ଼ି ଲେଞ୍ଜୁF;आसाड़ी लेञ्जुF;aasaḍi lenjuF|బార్సి;ସ୍ରାବାଁ ଲେଞ୍ଜୁG;स्राबाँ लेञ्जुG;srabĩ lenjuE|అస్ర;ବଦ ଲେଞ୍ଜୁB;बोदो लेञ्जुAाॅदो;bado lenjuD|దివెడి;ଦାସାରା ଲେଞ୍ଜୁF;दासाराAसारा लेञ्जु;dasara lenjuF|పాండు;ଦିୱିଡ଼ି ଲେଞ୍ଜୁD;दिवी लेञ्जुD;divi lenjuD|పుసు;ପାଣ୍ଡେ ଲେଞ୍ଜୁF;पान्डे लेञ्जुF;pande lenjuE
^10400 en*|ľİŌķĭįŉĨF;·šŨřŘŭŢźŰE;januaryC|ŁįĺŉĭįŉĨF;·œŧŚŘŵŢźŰE;februaryDC|ŋĪŉĽF;·ťŸŗE;marchC|ĩĹŉĮŊF;·űŐŮŭŤE;aprilC|ŋĩ;·ťű;may|ľĭŌ;·šŵůE;juneC|ľĭŊĴF;·šūŤŲE;julyC|ĪŀĲŅĻD;·ŪŜŭŕőE;augustC|ŅįĹĻįŋĺĲŉF;·ŕŧŐőŧťŚŸE;septemberDC|ıĿĻĬĺĲŉF;·ŷŒőŴŚŸE;octoberC|ŌĬłįŋĺĲŉF;·ůŴŝŧťŚŸE;novemberC|ļĨŅįŋĺĲŉF;·śŭŕŧťŚŸE;decemberC
^400 bs*|ŘİĽŃİŀC;januarC|ńĵıŀŃİŀC;februarC|ļİŀłC;martC|İĿŀĸĻC;aprilC|ļİŘ;maj|ŘŃĽĸC;juniC|ŘŃĻĸC;juliC|İŃĳŃŁłCAĲĳŃŁłC;avgustCAugustC|ŁĵĿłĵļıİŀC;septembarC|ľĺłľıİŀC;oktobarC|ĽľĲĵļıİŀC;novembarC|ĴĵņĵļıİŀC;decembarC
^400 sr*|ŘİĽŃİŀC;januarC|ńĵıŀŃİŀC;februarC|ļİŀłC;martC|İĿŀĸĻC;aprilC|ļİŘ;maj|ŘŃĽĸC;juniC|ŘŃĻĸC;juliC|İĲĳŃŁłC;avgustC|ŁĵĿłĵļıİŀDC;septembarDC|ľĺłľıİŀC;oktobarC|ĽľĲĵļıİŀC;novembarC|ĴĵņĵļıİŀC;decembarC
^400 az*|ŘİĽĲİŀC;yanvarC;m01|ńĵĲŀİĻC;m02;fevralC|ļİŀłC;martCA03|İĿŀĵĻC;m04;aprelC|ļİĹ;mayA05|ĸŘŃĽBĽ;m06;iyunBn|ĸŘŃĻBĻ;m07;iyulBl|İĲĳŃŁłC;m08;avqustC|ŁĵĽłŘİıŀC;sentyabrC;m09|ľĺłŘİıŀC;oktyabrC;m10|ĽľŘİıŀC;noyabrC;m11|ĴĵĺİıŀC;m12;dekabrC
^400 uz*|جنوریC;ŏĽĲİŀC;yanvarDC|فبروریC;ńĵĲŀİĻC;fevralC|مارچC;ļİŀłC;martC|اپریلC;İĿŀĵĻC;aprelC|میAـی;ļİĹ;may|جون;ĸŎĽ;iyunBn|جولایC;ĸŎĻ;iyulBl|اگستC;İĲĳŃŁłC;avgustC|سپتمبرC;ŁĵĽłŏıŀC;sentabrC|اکتوبرC;ľĺłŏıŀC;oktabrC|نومبرC;ĽľŏıŀC;noyabrDC|دسمبرC;ĴĵĺİıŀC;dekabrC
^400 ky*|ŏĽĲİŀŌC|ńĵĲŀİĻŌC|ļİŀłC|İĿŀĵĻŌC|ļİĹ|ĸŎĽŌC|ĸŎĻŌC|İĲĳŃŁłC|ŁĵĽłŏıŀŌC|ľĺłŏıŀŌC|ĽľŏıŀŌC|ĴĵĺİıŀŌC
^400 kaa|ŏĽĲİŀŌC;m01|ńĵĲŀİĻŌC;m02|ļİŀłC;m03|İĿŀĵĻŌC;m04|ļİĹ;m05|ĸŎĽŌC;m06|ĸŎĻŌC;m07|İĲĳŃŁłC;m08|ŁĵĽłŏıŀŌC;m09|ľĺłŏıŀŌC;m10|ĽľŏıŀŌC;m11|ĴĵĺİıŀŌC;m12
^400 ba*|ғĸĽŃİŀC|ńĵĲŀİĻŌC|ļİŀłC|İĿŀĵĻŌC|ļİĹ|ĸŎĽŌC|ĸŎĻŌC|İĲĳŃŁłC|ŁĵĽłŏıŀŌD|ľĺłŏıŀŌC|ĽľŏıŀŌD|ĴĵĺİıŀŌC
^400 tt|ĳŋĹĽĲİŀD|ńĵĲŀİĻŌC|ļİŀłC|İĿŀĵĻŌC|ļİĹ|ĸŎĽŌ|ĸŎĻŌ|İĲĳŃŁłC|ŁĵĽłŏıŀŌD|ľĺłŏıŀŌC|ĽľŏıŀŌD|ĴĵĺİıŀŌC
^400 tyv|ŏĽĲİŀŌC|ńĵĲŀİĻŌD|ļİŀłC|İĿŀĵĻŌC|ļİĹ|ĸŎĽŌC|ĸŎĻŌC|İĲĳŃŁłC|ŁĵĽłŏıŀŌD|ľĺłŏıŀŌC|ĽľŏıŀŌD|ĴĵĺİıŀŌC
^400 ru*|ŏĽĲİŀŏEŌC|ńĵĲŀİĻŏFŌDC|ļİŀłİDC|İĿŀĵĻŏEŌC|ļİŏBĹ|ĸŎĽŏCŌC|ĸŎĻŏCŌC|İĲĳŃŁłİFC|ŁĵĽłŏıŀŏGŌDC|ľĺłŏıŀŏFŌC|ĽľŏıŀŏEŌDC|ĴĵĺİıŀŏFŌC
^400 bg*|ŏĽŃİŀĸCB|ńĵĲŀŃİŀĸDC|ļİŀłC|İĿŀĸĻC|ļİĹ|ŎĽĸ|ŎĻĸ|İĲĳŃŁłC|ŁĵĿłĵļĲŀĸDC|ľĺłľļĲŀĸC|ĽľĵļĲŀĸDC|ĴĵĺĵļĲŀĸC
^400 mk*|ŘİĽŃİŀĸC|ńĵĲŀŃİŀĸC|ļİŀłC|İĿŀĸĻC|ļİŘ|ŘŃĽĸC|ŘŃĻĸC|İĲĳŃŁłC|ŁĵĿłĵļĲŀĸDC|ľĺłľļĲŀĸC|ĽľĵļĲŀĸDC|ĴĵĺĵļĲŀĸEC
^400 uk*|ŁŖŇĽŏCĵĽŌC|ĻŎłľĳľCĸĹC|ıĵŀĵķĽŏEĵĽŌEC|ĺĲŖłĽŏDĵĽŌDC|łŀİĲĽŏDĵĽŌDC|ŇĵŀĲĽŏDĵĽŌDC|ĻĸĿĽŏCĵĽŌC|ŁĵŀĿĽŏDĵĽŌDC|ĲĵŀĵŁĽŏEĵĽŌEC|ĶľĲłĽŏDĵĽŌDC|ĻĸŁłľĿİĴİHFDC|ĳŀŃĴĽŏDĵĽŌDC
^400 be*|ŁłŃĴķĵĽŏGŌDCBĴ|ĻŎłŋCİĳİC|ŁĺĲAİĺİĲŖĺİGC|ĺŀŁBİŁİĲŖĺİHDC|łŀİŞĽŏCĲĵĽŌD;ļİŏBĹ|ŇōŀĲĵĽŏFŌDCAŀĲ|ĻŖĿĵĽŏEŌCAĿĽ|ĶĽŖŞĽŏCĲĵĽŌDCBĲ|ĲŀŁAĵŀİŁĽŏEĵĽŌC|ĺŁłAİŁłŀŋŇĽŖĺİJDC|ĻŖŁłİĿİĴİHDC|ŁĽĶBĵĶĽŏDİĽŌDC
^400 sah|łľŅŁŃĽĽŌŃD|ľĻŃĽĽŌŃD|ĺŃĻŃĽ łŃłİŀAĻĽ_łłŀC|ļŃŃŁ ŃŁłİŀBŁ_ŃŁłAŁŃ|ŋİļ_ĹĽC ŋĹŋĽFİC|ıōŁ_ĹĽC ŋĹŋĽFİC|ľłĹB_ĹĽB ŋĹŋĽEİ|İłŋŀĴŌŋŅ ŋĹŋĽKİBŀĴŌ_ĹĽC|ıĻҕĽ_ĹĽCAİĻİҕİĽ ŋĹŋĽJİ|İĻłŋĽĽŌŋC|ŁōłĸĽĽŌĸC|İŅŁŋĽĽŌŋC
^1800 mn*|ĨĢĭġĳĥĭġķ İĠķĠ;нэгдүгээр сар;m01;1-р сарA Ċķ İĠķĠ|ĬģĶĠĳģĭĠķ İĠķ Ġ;хоёрдугаар сар;m02;2-р сарA Ċķ İĠķĠ|ĭģķĪġĳģĭĠķ İĠķ Ġ;гуравдугаар сар;m03;3Ċķ İĠķĠA-р сар|ĳĥķĪġĳĥĭġķ İĠķĠ;дөрөвдүгээр сар;m04;4-р сарA Ċķ İĠķĠ|ĲĠĪģĳģĭĠķ İĠķ Ġ;тавдугаар сар;m05;5-р сарA Ċķ İĠķĠ|ĵĢķĭģĭĠĳģĭĠķ İĠķĠ;зургадугаар сарEадугаар сар;m06;6-р сарA Ċķ İĠķĠ|ĲģįģĭĠĳģĭĠķ İĠķĠ;долоодугаар сарCдугаар сар;m07;7-р сарA Ċķ İĠķĠ|ĨĠĢĮĠĳĥĭĠķ İĠķĠ;наймдугаар сар;m08;8Ċķ İĠķĠA-р сарA Ċķ İĠķĠ|ĶĢİĥĳĥĭġķ İĠķĠ;есдүгээр сар;m09;9-р сарA Ċķ İĠķĠ|ĠķĪĠĳģĭĠķ İĠķĠ;аравдугаар сар;m10;10-р сарB Ċķ İĠķĠ|ĠķĪĠĨ ĨĢĭġĳĥĭġķ İĠķĠ;арван нэгдүгээр сар;m11;11Ċķ İĠķĠB-р сарB Ċķ İĠķĠ|ĠķĪĠĨ ĬģĶĠĳģĭĠķ İĠķĠ;арван хоёрдугаар сар;m12;12Ċķ İĠķĠB-р сарB Ċķ İĠķĠ
^600 kk*|łħڭĪħı;қаңтарC|ħłžħņ;ақпанC|ņħۋıŉĲ;наурызC|ġĳħۋŉı;сәуірC|ŅħŅŉı;мамырC|ŅħۋĳŉŅ;маусымC|Ĵŉńįە;шілдеC|ĪħŅŉĲ;тамызC|łŉıŃۇŊەŃ;қыркүйекC|łħĲħņ;қазанC|łħıħĴħ;қарашаC|ĬەńĪňłĳħņ;желтоқсанDC
^400 cv*|ĺӑŀĻİŇC|ĽİŀӑŁC|ĿŃň|İĺİ|ҫŃ|ҫӗŀłļĵDC|Ńłӑ|ҫŃŀĻİC|İĲӑĽ|ŎĿİ|Ňӳĺ|ŀİňłİĲC
^400 ce|ŏĽĲİŀŌC|ńĵĲŀİĻŌC|ļİŀłC|İĿŀĵĻŌC|ļİĹ|ĸŎĽŌC|ĸŎĻŌC|İĲĳŃŁłC|ŁĵĽłŏıŀŌC|ľĺłŏıŀŌC|ĽľŏıŀŌC|ĴĵĺİıŀŌC
^400 os|ŏĽĲİŀŌEŋC|ńĵĲŀİĻŌFŋDC|ļİŀłŊĸĹŋFDC|İĿŀĵĻŌEŋC|ļİŏBĹŋC|ĸŎĽŌCŋ|ĸŎĻŌCŋ|İĲĳŃŁłŋFC|ŁĵĽłŏıŀŌGŋDC|ľĺłŏıŀŌFŋC|ĽľŏıŀŌEŋDC|ĴĵĺİıŀŌFŋC
^400 tg|ŏĽĲİŀC|ńĵĲŀİĻC|ļİŀłC|İĿŀĵĻC|ļİĹ|ĸŎĽ|ĸŎĻ|İĲĳŃŁłC|ŁĵĽłŏıŀC|ľĺłŏıŀC|ĽľŏıŀC|ĴĵĺİıŀC
^400 bua|ĽōĳōĴүĳōōŀ һİŀİ|ŅľőŀĴŃĳİİŀ һİŀİ|ĳŃŀıİĴŃĳİİŀ һİŀİ|ĴүŀıōĴүĳōōŀ һİŀİ|łİıİĴŃĳİİŀ һİŀİ|ķŃŀĳİĴŃĳİİŀ һİŀİ|ĴľĻľĴŃĳİİŀ һİŀİ|ĽİĹļİĴŃĳİİŀ һİŀİ|ŎһōĴүĳōōŀ һİŀİ|İŀıİĴŃĳİİŀ һİŀİ|İŀıİĽ ĽōĳōĴүĳōōŀ һİŀİ|İŀıİĽ ŅľőŀĴŃĳİİŀ һİŀİ
^f00 dz|ŦྤྱŲċşླċőńŔċ;şླċőńŔċCġ|ŦྤྱŲċşླċłŉŲŦċŔċ;şླċłŉŲŦċŔċCĢ|ŦྤྱŲċşླċłŦŴŘċŔċ;şླċłŦŴŘċŔċCģ|ŦྤྱŲċşླċŖŞŲċŔ;şླċŖŞŲċŔċCĤ|ŦྤྱŲċşླċţྔċŔċ;şླċţྔċŔċCĥ|ŦྤྱŲċşླċőྲŴłċŔ;şླċőྲŴłċŔCĦ|ŦྤྱŲċşླċŖőŴœċŔċ;şླċŖőŴœċŔċCħ|ŦྤྱŲċşླċŖŢྒྱőċŔċ;şླċŖŢྒྱőċŔċCĨ|ŦྤྱŲċşླċőłŴċŔċ;şླċőłŴċŔċCĩ|ŦྤྱŲċşླċŖŅŴċŔċ;şླċŖŅŴċŔċCġĠ|ŦྤྱŲċşླċŖŅŴċłŅŲłċŔċ;şླċŖŅŴċłŅŲłċŔċCġġ|ŦྤྱŲċşླċŖŅŴċłŉŲŦċŔċ;şླċŖŅŴċłŉŲŦċŔċCġĢ
^f00 bo|şླċŖċőńċŔżċJCġ|şླċŖċłŉŲŦċŔċKCĢ|şླċŖċŦŴŘċŔċEłŦŴŘċŔċKCģ|şླċŖċŖŞŲċŔċJCĤ|şླċŖċţྔċŔċICĥ|şླċŖċőྲŴłċŔċKCĦ|şླċŖċŖőŴœċŔċKCħ|şླċŖċŖŢྒྱőċŔċLCĨ|şླċŖċőłŴċŔċJCĩ|şླċŖċŖŅŴċŔċJCġĠ|şླċŖċŖŅŴċłŅŲłċŔċOCġġ|şླċŖċŖŅŴċłŉŲŦċŔċOCġĢ
^6700 ja*|1Ĉ|2Ĉ|3Ĉ|4Ĉ|5Ĉ|6Ĉ|7Ĉ|8Ĉ|9Ĉ|10Ĉ|11Ĉ|12Ĉ
^6700 yue*|一Ĉ;1Ĉ|二Ĉ;2Ĉ|三Ĉ;3Ĉ|四Ĉ;4Ĉ|五Ĉ;5Ĉ|六Ĉ;6Ĉ|七Ĉ;7Ĉ|八Ĉ;8Ĉ|九Ĉ;9Ĉ|十Ĉ;10Ĉ|十一Ĉ;11Ĉ|十二Ĉ;12Ĉ
^6700 zh*|一Ĉ;m01;1Ĉ|二Ĉ;m02;2Ĉ|三Ĉ;m03;3Ĉ|四Ĉ;m04;4Ĉ|五Ĉ;m05;5Ĉ|六Ĉ;m06;6Ĉ|七Ĉ;m07;7Ĉ|八Ĉ;m08;8Ĉ|九Ĉ;m09;9Ĉ|十Ĉ;m10;10Ĉ|十一Ĉ;m11;11Ĉ|十二Ĉ;m12;12Ĉ
^980 mni|ĜľĨŁűľİĿDAĨŁűľİŀB;m01|īŇĬōİŁűľİĿF;m02|ĮľİōĚC;m03|ďĪōİĿĲE;m04|ĮŇ;m05|ĜŁĨ;m06|ĜŁĲľćD;m07|ēėķōğB;ĆėĸōğB;m08|ĸŇĪōğŇĮōĬİE;m09|ēĕōğŋĬİE;m10|ĨĭŇĮōĬİCAĬŇĮōĬİ;m11|ġĿĸŇĮōĬİD;m12
^980 bn*|ĜľĨŁįļľİŀHĿD|īŇĬōİŁįļľİŀJĿFC|ĮľİōĚ|ďĪōİĿĲE|ĮŇ|ĜŁĨ|ĜŁĲľćC|ĆėĸōğBķōğB;ąėľĸōğBĸōğ|ĸŇĪōğŇĮōĬİFăEC|ąĕōğŋĬİEăE|ĨĭŇĮōĬİCăC|ġĿĸŇĮōĬİDăD
^980 as*|ĜľĨŁűľŰŀD|īŇĬōŰŁűľŰŀF|ĮľŰōĚ|ďĪōŰĿĲ|ĮŇ'B|ĜŁĨ|ĜŁĲľć|ĆėķōğB|ĸŇĪōğ;ěŇĪōĤŇĮōĬŰF|ąĕōğŋĬŰE|ĨűŇĮōĬŰCAĭŇ|ġĿĸŇBĚŇĮōĬŰD
^b00 or*|ĜľĨŁĆİŀ|īŇĬŃĆİŀ|ĮľİōĚōĚ|ąĪōİŇĲ|Įć|ĜŁĨ|ĜŁĲľć|ąėķōğ|ĸŇĪōğŇĮōĬİ|ąĕōğŋĬİ|ĨĭŇĮōĬİ|ġĿĸŇĮōĬİ
^a80 gu*|ĜľĨōįŁĆİŀF|īŇĬōİŁĆİŀF|ĮľİōĚ|ďĪōİĿĲE|ĮŇ|ĜłĨ|ĜŁĲľĈD|đėĸōğB|ĸĪōğŇĮōĬİE|ēĕōğŋĬİ;đĕōğŋĬİE|ĨĵŇĮōĬİC|ġĿĸŇĮōĬİD
^c80 kn*|ĜĨĵİĿB|īņĬōİĵİĿE|ĮľİōĚō|ďĪōİĿĲōE|ĮŇ|ĜłĨō|ĜŁĲň|ĆėĸōğōB|ĸņĪōğņĂĬİōG|ąĕōğŋĬİōE|ĨĵņĂĬİōD|ġĿĸņĂĬİōE
^c00 te*|ĜĨĵİĿB|īĿĬōİĵİĿE|ĮľİōĚĿ|ďĪōİĿĲōE|ĮŇ|ĜłĨō|ĜŁĲň|ĆėĸōğŁB|ĸņĪōğņĂĬİōGD|ąĕōğŋĬİōE|ĨĵĂĬİōCB|ġĿĸņĂĬİōED
^d00 ml*|ĜĨŁĵİĿC|īņĬōİŁĵİĿF|ĮľżĚōĚōC|ďĪōİĿŽE|ĮŇįō|Ĝłź|ĜłĲň|ēėĸōıōıōB;Ćėĸōıōıō|ĸņĪōıōıĂĬżHG|ĒĕōğŋĬżE|ĨĵĂĬżC|ġĿĸĂĬżD
^b80 ta*|ĜĩĵİĿB|ĪĿĪōİĵİĿD|ĮľİōĚōD|ďĪōİĲōC|ĮŇ|Ĝłĩō|ĜłĲň|ĆĕĸōğōEŁB|ĚņĪōğņĮōĪİōEĮōĪİōD|ąĕōğŋĪİōC|ĨĵĮōĪİōB|ğĿĚĮōĪİōC
^a00 pa*|ĜĨĵİŀB;جنوری|īļİĵİŀC;فروری|ĮľİĚ;مارچ|ąĪōİňĲE;اپریل|ĮĈ;مئ|ĜłĨ;جون|ĜŁĲľĈD;جولائی|ąėĸĤB;اگست|ĸĤŰĬİC;ستمبر|ąĕĤłĬİD;اکتوبر|ĨĵŰĬİC;نومبر|ĦĸŰĬİC;دسمبر
^600 ur*|Ĭņňıی|Łıňıی|Ņħıچ|ħžıیń|ŅĦی|Ĭňņ|ĬňńħĦی|ħگĳĪ|ĳĪŅĨı|ħکĪňĨı|ņňŅĨı|įĳŅĨı
^600 fa*|ژħņňیŇŔF;ĬņňıیC|ŁňıیŇŔEAĨıňıی|ŅħıچCĳ|ħžıیń;ĢžıیńAňıیń|ŅیAŇŔBAŀی|ژňĦņ;Ĭňņ|ژňییŇBĦیŇŔE;ĬňńħیC|ħگĳĪAňĪ;ĢگňĳĪ|ĳžĪŅĨıCħŅĨı|ħکĪňĨıCĨı|ņňŅĨıBħŅĨı|įĳŅĨıCBħŅĨı
^600 ps*|ĬņňıŊ|ŁېĨıňıŊAĨıňıŊ|Ņħıچ|ħžıیń|ŅۍAی|Ĭňņ|Ĭňńħی|ħگĳĪAګĳĪ|ĳېžĪŅĨıAžĪŅĨı|ħکĪňĨı|ņňŅĨı|įĳŅĨı
^600 ar*|ŊņħŊıC;Ńħņňņ ħńīħņŊ;ĬħņŁŊŊŇE|ŁŊŁıŊAĨıħŊıC;ĴĨħķ|ŅħıĳC;Ģİħı|ņŊĳħņ;ĥĨıŊń;ģŁıŊńAĨıŊńC|ŅħŊňC;ģŊħı|ŊňņŊňDŇC;ĭĲŊıħņ;Ĭňħņ|ŊňńŊňĲEDŇC;ĬňŊńŊĩ;ĪŅňĲ|ĺĴĪ;ģňĪAĺĴĪBĳķĳC;ĢĨ|ĴĪņĨıBŅĨı;ĳĨĪŅĨıC;ģŊńňń|ĪĴıیņ ħńģňńCŊņ ħńģňń;ģŃĪňĨıC|ņňņĨıBŁŅĨıC;ĪĴıŊņ ħńīħņŊ|Ńħņňņ ħńģňń;įŊĳŅĨıCAĬņĨıBŅĨı
^600 ckb|کħņňňņی įňňەŅ|ĴňĨħĪ|ĦħĲħı|ņیĳħņ|Ħħیħı|ĭňĲەیıħņ|ĪەŅňňĲ|ĦħĨ|Ħەیńňňń|ĪĴıیņی یەکەŅ|ĪĴıیņی įňňەŅ|کħņňņی یەکەŅ
^600 ug|Ŋħņۋħı|Łېۋıħń|ŅħıĪ|Ħħžıېń|ŅħŊ|ĦŉŊۇņ|ĦŉŊۇń|ĦħۋĺۇĳĪ|ĳېņĪەĨŉı|ĦۆŃĪەĨŉı|ņňŊħĨŉı;ĨňŊħĨŉı|įېŃħĨŉı
^600 lrc|Ĭħņڤیە|ŁĦڤıیە|Ņħıĳ|Ģڤıیń|ŅĦی|Ĭňřģņ|Ĭňřńħ|ĢگňĳĪ|ĳĦžĪħŅı|ĦňکĪňڤı|ņňڤħŅı|įĦĳħŅı
^600 mzn|ژħņňیŇ|ŁňıیŇ|Ņħıĳ|Ģňıیń|ŅŇ|ژňĦņ|ژňĦیŇ|ħňĪ|ĳžĪħŅĨı|ħکĪĨı|ņňħŅĨı|įĳħŅĨı
^2c80 cop|ēāěğĩā̀ģēğĥA̅ā̅ě̅;m01|īĉăģğĩā̀ģēğĥA̅ĉ̅ă̅;m02|ęāģħğĥA̅ā̅ģ̅;m03|ā̅ġ̅ģ̅Àġģēėēğĥ;m04|ęāēğĥA̅ā̅ē̅;m05|ēğĩěēğĥA̅ĩ̅ě̅;m06|ēğĩėēğĥA̅ĩ̅ė̅;m07|āĩąğĩĥħğĥA̅ĩ̅ą̅;m08|ĥĉġħĉęăģēğĥA̅ĉ̅ġ̅;m09|ğ̅ĕ̅ħ̅Àĕħğęăģēğĥ;m10|ěğĉęăģēğĥA̅ğ̅ĉ̅;m11|ćĉĕĉęăģēğĥA̅ĉ̅ĕ̅;m12
^11b80 suz|ŏňōňŅńŃ;m01|řłŎŅńňńŃ;m02|ŇŖńŌ;m03|ňŉńŃŐ;m04|Ňł;m05|ŏŅō;m06|ŏŅŐŖŃ;m07|ňŊňŒŞ;m08|ŒłŉŞŃŇŎňń;m09|ňņŞŅŎňń;m10|ōőŎłŇŎňń;m11|ŀŃŒłŇŎňń;m12
^1c00 sat|šşűţşŨŤC;m01|ůŷşŨţşŨŤC;m02|ŢşŨŪC;m03|şůŨŮŞC;m04|ŢŮ;m05|šũű;m06|šũŞşŭC;m07|şŜşťśC;m08|ťŮůŴŮŢŵşŨC;m09|ŚŠŴŚŵşŨC;m10|űşţşŢŵşŨC;m11|ūŤťşŢŵşŨC;m12
^1000 shn*|ŸżĺႇĝႃႇěĮႇD|žႅĕĺႇĝႃႇěĮႇE|ęŢĐĺႉŶĻĺFĺĻ|ĢıႇĕěႄႇC|ęıႇ|Ÿįżĺႇ|ŸİႇĜŢႆႇC|ĢıႃĸŵŢĐĺႉD|ĞႅĕĺႇđႅęĺႇĕႃႇE|ĢĽŵĺႇđİĝĺႇĕႃႇE|żİĝĺႇĝႅęĺႇĕႃႇE|ĐĮႇĞႅęĺႇĕႃႇC
^1000 my*|ćĔĺĔĝīěĮC|ĖıĖıĬĺĝīěĮB|ęĐĺ|ħĕļĮA|ęı|ćĽĔĺ|ćİĜĭįĄĺB|ĩĂįĐĺA|ąĀĺĐĄĺĘĬC|ġıĬĀĺĐĭįĘĬE|ĔĭįĝĄĺĘĬC|ĒĮćĄĺĘĬB
^e00 th*|ġĄAāģĲĄġDA.Ą|āĸġĠĲĞıęĘŌEAĞA.Ğ|ġĵęĲĄġDBĄB.Ą|ŀġĩĲĢęDBĢB.Ģ|ĞĤĩĠĲĄġEAĄA.Ą|ġĴĢBĖĸęĲĢęFB.Ģ|āģāĎĲĄġEAĄA.Ą|ĪĴćīĲĄġEAĄA.Ą|āıęĢĲĢęEAĢA.Ģ|ĕĸĥĲĄġDAĄA.Ą|ĞĤĨĈĴāĲĢęGAĢA.Ģ|ĘıęħĲĄġEAĄA.Ą
^e80 lo*|ġıćāĭęA.ā|āĸġĞĲA.Ğ|ġĵęĲA.ę|ŀġĪĲ;ġ.Ī|ĞĶĔĪİĞĲA.Ğ|ġĴĖĸęĲB.Ė|āōĥİāĻĔA.ĥ|ĪĴćīĲA.ī|āıęčĲA.č|ĕĸĥĲA.ĥ|ĞİĈĴāA.Ĉ|ėıęħĲA.ħ
^580 he*|řŠŕŐŨC'C|ŤőŨŕŐŨC'C|ŞŨťBšAŐŨš|ŐŤŨřŜC'C|ŞŐř|řŕŠřC|řŕŜřC|ŐŕŒŕšŘC'C|šŤŘŞőŨC'C|ŐŕŧŘŕőŨC'C|ŠŕőŞőŨC'C|œŦŞőŨC'C
^580 yi|řŐķŠŕŐķŨD|ŤĿŢőŨŕŐķŨD|ŞŢŨť|ŐķŤļŨřŜE|Şřř|řŕŠř|řŕŜř|ŐŕřŒŕšŘD|šŢŤļŘŢŞőŢŨD|ŐŧŘŐőŢŨC|ŠŐŕŕŢŞőŢŨD|œŢŦŢŞőŢŨC
^c680 ko*|1Ŕ|2Ŕ|3Ŕ|4Ŕ|5Ŕ|6Ŕ|7Ŕ|8Ŕ|9Ŕ|10Ŕ|11Ŕ|12Ŕ
vi*|tháng mộtFgiêngF1Bg 1|tháng haiF2Bg 2|tháng baF3Bg 3|tháng tưFbốnF4Bg 4|tháng nămF5Bg 5|tháng sáuF6Bg 6|tháng bảyF7Bg 7|tháng támF8Bg 8|tháng chínF9Bg 9|tháng mườiF10Bg 10|tháng mười mộtF11Bg 11|tháng mười haiF12Bg 12
^1e80 yo*|ṣĹ́rĹ́D;shɛ́rɛ́ED;oṣù ṣĹ́rĹ́Ashù shɛ́rɛ́;?ṣĹ́|èrèlèDB;oṣù èrèlèAshù èrèlè|ĹrĹ̀nàEB;ɛrɛ̀nàEB;oṣù ĹrĹ̀nàAshù ɛrɛ̀nà|ìgbéCB;oṣù ìgbéAshù ìgbé|Ĺ̀bibiDC;ɛ̀bibiDC;oṣù Ĺ̀bibiAshù ɛ̀bibi|òkúdu;oṣù òkúduAshù òkúdu;?òkúC|oṣù agĹmōAshù agɛmɔ;agĹmōCBɛmɔC;?ag|ògúnCB;oṣù ògúnAshù ògún|oṣù oweweAweweCBAshù owewe|ṑwàràDC;ɔ̀wàràDC;oṣù ṑwàràAshù ɔ̀wàrà|oṣù bélúAshù bélú;bélúB;?bél|ṑpĹ̀DC;ɔ̀pɛ̀DC;oṣù ṑpĹ̀Ashù ɔ̀pɛ̀
ig*|jenụwarịC|febrụwarịC|maachịC|eprelDelC|mee|juunCBn|julaịC|ọgọọstC|septembaC|ọktobaC|novembaC|disembaC
pcm*|jénúáriC|fẹ́búáriD|mach|éprelC|mee|jun|julaiC|ọ́gọAgọstC|sẹptẹ́mbaC|ọktóbaC|nọvẹ́mbaC|disẹ́mbaC
^1380 chr*|ĤŃĸŔŅB|ħĦĵB|ĠŅűB|ħŬłB|ĠłōĬŘB|ŕĭķűB|īŰŉłB|ĦĶłB|ŚĵōŗB|ŚłŅŗB|ŅœŕņB|ĥōĩűB
^1780 km*|ĘĀĚĶ|ĀĻĘŒėň|ĘĸēĶ|ĘŁğĶ|ħğėĶ|ĘķĐĻēĶ|ĀĀŒĀĊĶ|ğĸĠĶ|ĀĉŒĉĶ|ďĻěĶ|ĜķąŒĆķĀĶ|ĒŒēļ
^1080 ka*|ŘŐŜŕŐŠŘC|ŗŔőŔŠŕŐŚŘC|śŐŠŢŘC|ŐŞŠŘŚŘC|śŐŘšŘC|ŘŕŜŘšŘC|ŘŕŚŘšŘC|ŐŒŕŘšŢŝC|šŔťŢŔśőŔŠŘC|ŝťŢŝśőŔŠŘC|ŜŝŔśőŔŠŘC|œŔřŔśőŔŠŘC
^500 hy*|ŰŸւŶžšրūGAŶž|փſրBžAťſրžšրūG|ŴրſAšրſūDC|šźրūŬūEC|ŴŵŽAšŵūŽūEC|ŰŸւŶūŽūFAŶŽ|ŰŸւŬūŽūFAŬŽ|օţŽBŸŽſŸŽūG|ŽźſAťźſťŴŢťրūIC|ŰŸůſťŴŢťրūICAůſ|ŶŸŵťŴŢťրūHCAŴŢ|ŤůſAťůſťŴŢťրūIC
^1200 am*|ጃንዩወĪCBዋĪB|ፌťĩዋĪCወĪCB|ěĭŽ|ኤፕĪčC|Ĝይ|ጁን|ጁċይ|ኦገĵŵC|ĴፕŴĝŠĭC|ኦክŶŠĭC|ኖŬĝŠĭC|ዲĴĝŠĭC
^1200 ti*|ጥĪ;ጃንዩወĪC|ፌťĩወĪC;ĈካŲŵCB|ěĭŽ;ĘጋŢŵCB|ኤፕĨčC;ĚያዝያCB|ግንŦŵCB;ጉንŠŵ;Ĝይ|ጁን;İነ|ጁċይ;ēĝĈB|ኦገĵŵC;ነēİB|ĴፕŴĝŠĭC;ĘĵከĨĝCB|ጥŅĝŲCB;ኦክŰውŠĭC|ኖŬĝŠĭC;ĕዳĭB|ዲĴĝŠĭC;ųĕĳĵCB
^380 el*|ĹıĽĿŅıŁįĿŅEĬŁĹĿŃC;ĳĵĽĬŁķŃF|ņĻĵĲĬŁķŃGAĵĲŁĿŅıŁįĿŅFĬŁĹĿŃDC|ļıŁńįĿŅDCAĬŁńĹĿŃDķŃEC|ıŀŁĹĻįĿŅCįĻĹĿŃEķŃFC|ļıĐĿŅCAĬĹĿŃCBķŃC|ĹĿōĽĹĿŃDķŃEDBŅĽįĿŅD|ĹĿōĻĹĿŃDķŃEDBŅĻįĿŅD|ıὔĳĿŅŃńĿŃAὐĳĿōŃńĿŅCAōĳĿŅŃńĿŃCAŅĳĿōŃńĿŅC|ŃĵŀńĵļĲŁįĿŅDĭļĲŁĹĿŃHķŃIDC|ὀĺńŎĲŁĹĿŃCŉĲŁįĿŅC;ĿĺńŎĲŁĹĿŃFķŃGCŉĲŁįĿŅC|ĽĿĵļĲŁįĿŅDCBĭļĲŁĹĿŃFķŃGC|ĴĵĺĵļĲŁįĿŅCĭļĲŁĹĿŃGķŃHC
^d80 si*|įŔĻŔĭŔ;ĢıŀŏĻŒB|ĴřĶĻŀŏĻŒC;ıŀĸŊ|ĸŐįŒıŊAŏĻŊĭŔD|ĶĚŊ;ąĴŊĻŚĽŊ|ŀřŃĚŊ;ĸŐĺŒ|ĴŜŃŜıŊ;ĢŖıŒ|ĢŖĽŒ;ćŃŅ|ıŒĚŒīŒ;ąĜŝŃŊĭŔC|ŃŐĴŊĭŐĸŊĶĻŊD;ĶŒıĻ|ŀĴŊ;ĔĚŊĭŝĶĻŊC|ıŜŀŐĸŊĶĻŊD;ĉĽŊ|įřŃŐĸŊĶĻŊD;ċĳŔŀĴŊ
^11100 ccp|ĎĚĪĠĢĨF|ĜĬěĴĝĳĢĪĠĢĨH|ğĢĴČħ|ăĬěĳĢĨģĴ|ğĬ|ĎĪĚĴ|ĎĪģĭ|ăĉħČĴđĴ|ĥĬěĴđĬğĴĝħĢĴ|ăħćĴđĮĝħĢĴJĬĝħĢĴ|ĚħĞĬğĴĝħĢĴ|ēĨĥĬğĴĝħĢĴNĢĴ
^700 syr|ğĢĘĢ ĒEĐĚĪĝĐBĊ Ē|īĒě|ĐĕĪ|ĢĝģĢ|ĐĝĪ|ĚęĝĪĢ|ĬġĘę|ĐĒ|ĐĝĠĘĠ|ĬīĪĝĢ ĩĕġĝĐFĐBĊ Đ|ĬīĪĝļĢ ĐĚĪĝĐDĢ ĒFĐĚĪĝĐBĊ Ē|ğĢĘĢ ĩĕġĝĐEĐBĊ Đ
^1e900 ff|ħĭŅĤĮH;siiloC|ķĮĤļĮF;colteC|ĲĦĮŅĴĮJ;ĦĮŅĴ;mbooyC|ħīŅļĮH;seeɗtoC|ģĵŅĶĮH;duujalC|ĳĮĪħĮF;korseC|ĥĮĪħĮF;morsoC|ĶĵĳĮF;jukoC|ħĭĤļĮF;sltAiilto|ĴĢĪĳĮF;yarkomaaC|ĶĮĤĮF;jolalC|ĲĦĮıļĮ;ĦĮıļĮF;bowteC
^2d00 shi|ŉŏŏİŢŔC;innayrC|ıŕİŢŕC;bṛayṛC|ŎİŕŚC;maṛṣC|ŉıŔŉŔC;ibrirC|ŎİŢŢœC;mayyuC|ŢœŏŢœC;yunyuC|ŢœōŢœţC;yulyuzC|ŖœśŜC;ɣuctC|śœŜİŏıŉŔC;cutanbirC|ĽŜœıŔC;ktubrC|ŏœšİŏıŉŔC;nuwanbirC|ķœŊİŏıŉŔC;dujanbirC
^2d00 zgh|ŉŏŏİŢŔC|ıŕİŢŕC|ŎİŕŚC|ŉıŔŉŔC|ŎİŢŢœC|ŢœŏŢœC|ŢœōŢœţC|ŖœśŜC|śœŜİŏıŉŔC|ĽŜœıŔC|ŏœšİŏıŉŔC|ķœŊİŏıŉŔC
^1400 csw|ŭᓴıᓯᒼ;ąᒉᒥŮᓯųďĲᓯᒼ|ᒥŭᓯďıᓯᒼ;ĸĚĦᒐŭᓇᓰĢ|ᓂĢŭıᓯᒼ;ᒥŭᓯďĲᓯᒼ|ᓂĢŭĲᓯᒼ;Ċᓂŭıᓯᒼ|ᓴŭĸŲďıᓯᒼ;ĊᓃŭĲᓯᒼ|ĸĢŲčĦąıᓯᒼ;ĚďĲᓯᒼ|ĹĢŲĦċďĲᓯᒼ;ĸĢůďıᓯᒼ|ąĸĦąďĲᓯᒼEıᓯᒼ|ᓄᒌŐďĲᓯᒼ;ŕĦſŭıᓯᒼ|ıᓈĢůďĲᓯᒼAᒪĦĊᒧďıᓯᒼ|ċᕽĘŎᓄďĲᓯᒼ;ĊſŎᓄďıᓯᒼ|ᒪůᓭŮᓭųďĲᓯᒼ;ĸĘĢᒐŲᓂᓹıᓯᒼ
^10480 osa|ŬŘšś͘ŧş;Ũţ͘Ū͘ŬŘ ŬŘšś͘ŧş|ŵŪ͘ŬŘ;Ũţ͘Ū͘ŬŘ ŷşŵŪ͘ŬŘ|ŵŘŜţ;Ũţ͘Ū͘ŬŘ ŷşŵŘŜţ|ŰŪŬŘ;Ũţ͘Ū͘ŬŘ ŷşŰŪŬŘ|ŮŘŰŘ;Ũţ͘Ū͘ŬŘ ŷşŮŘŰŘ|ůŘŬş;Ũţ͘Ū͘ŬŘ ŷşůŘŬş|ŬşŵŪ͘ŬŘ;Ũţ͘Ū͘ŬŘ ŬşŵŪ͘ŬŘ|Ũţ͘Ū͘ŬŘ ŤţşŰŪŬŘ;ŤţşŰŪŬŘ|Ũţ͘Ū͘ŬŘ ŧşŜśŲşŷţ͘Ťş;ŧşŜśŲşŷţ͘Ťş|Ũţ͘Ū͘ŬŘ ŧşŜś;ŧşŜś|Ũţ͘Ū͘ŬŘ Řŧţ ŷţ͘ŸŲţ;Řŧţ ŷţ͘ŸŲţ|Ũţ͘Ū͘ŬŘ Řŧţ ŵŪ͘ŬŘ;Řŧţ ŵŪ͘ŬŘ
^a500 vai|ꖨꖕĞB ŪŴ ĞĀŮŊAŪꖃ ĞŮ;m01;luukao kemã;jan|ŒšꖝꖕB;ɓandaɓu;m02;feb|žꖺ;vɔɔ;marA03|ꖢꖕ;m04;fulu;apr|ꖑű;mayA05;?goo|ꖱꘋ;m06;jun|ꖱŞĤB;m07;jul|ꗛĕ;m08;kɔnde;aug|ŢŌ;sepAaah;m09|ŭꖃ;oct;m10;galo|ĞꘋŔſ ŸꖃꗏB;nov;m11;kenpkato ɓololɔ|ꖨꖕꗏB ŪŴ ꗏꖺŮŊAŪű ꗏŮ;m12;luukao lɔma;dec
^1e100 hnj|ĆĬ|ěĨıĄĤĲĨ|ĒīİĒĪı|ĤĨı|ĀĪĴ|ěĤıĞĤĦ|ĔĩĴĆĨİ|ĕĩĲĔĄİĤ|ěĤıĒĤİ|ĪıĀĤĴ|ĚĦĲĤĚĄİī|ĒĩıĔĬĴ
^a180 ii|ꋍĪ|ꑍĪ|ꌕĪ|ŖĪ|ꉬĪ|ꃘĪ|ꏃĪ|ꉆĪ|ꈬĪ|ꊰĪ|ꊰꊪĪ;ꊯꊪĪ|ꊰꑋĪ
^780 nqo|œŌŲŠŊťŎşŋŲD|ŞŏŲŞŏŜōD|ŕřŊœŊC|ŞŏŲŞŏŘŌŬœŌCŘ|ŘœŊŬŕŊE|ťŊŬśŌŬťřŊD|ŞŊŬřŌŝŐŭD|ŘœŊŬœŌşŊE|ŕŎşŊŝŌŲ|ŞŏŲœŌŕŌŮD|ţōţōœŊC|ŞŏşŌŲŞŏşŌŲC`;
