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

/** A row for each language: its code, then groups of packed keys. A group starts with the digit of its kind, its value and `=`, or else has the next value of the same kind, from Monday on. A part of the day from 18 to 24 o’clock has the value 1824. */
export const WORD_TABLE: string = `aa|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
la|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
oka|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
sma|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
wa|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
ab|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
an|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
ann|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
arn|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
bgn|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
byn|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
ken|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
mhn|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
apc|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
lrc|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
mic|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
quc|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
bew|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
mww|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
trw|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
blt|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
bqi|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
pi|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
bss|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
ss|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
sgs|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
sms|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
cch|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
moh|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
sdh|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
cho|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
co|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
io|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
jbo|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
vo|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
cop|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
wbp|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
cu|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
iu|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
dv|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
myv|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
nv|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
trv|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
frr|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
nr|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
skr|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
gez|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
lzz|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
suz|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
kaj|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
smj|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
kcg|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
ltg|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
rhg|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
tig|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
kpe|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
ve|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
mdf|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
rif|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
ny|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
ssy|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
sid|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
wal|mon|tue|wed|thu|fri|sat|sun|30=bce|ce
mzn|mon|tue|wed|thu|fri|sat|sun|30=پ م|م
bm|ntɛnɛC;mon|tue;tarataC|wed;arabaC|thu;alamisaC|jumaC;fri|sibiriC;sat|sun;kariC|30=j c ɲɛ;bce|ni j c;ce
ha|mon;litininC|tue;talataC|wed;larabaC|thu;alhamisC|jumma aC;fri|sat;asabarC|sun;lahadiC|20=sf;safiya|ym;yamma|30=k h yC;bce|ce;bhai;b h y|49=da;a|70=da;a|90=shekara
ms|mon;isninC|tue;selasaC|wed;rabuC|thu;khamisC|jumaatC;fri|satBbtuC|sun;ahdBad|20=pg|ptg|30=s m;bce|tm;ce|49=pada|51=tengah malam;pagi|5112=pagi|51214=tengah hari|51419=petang|51924=malam|70=pada|90=tahun
id|seninC|selasaC|rabuC|kamisC|jumatC|sabtuC|mingguC|30=sm;seu|m;eu|49=pukul|510=pagi|51015=siang|51518=sore|51824=malam|60=tengah malam|612=tengah hari|70=pukul|90=tahun
jv|seninC|selasaC|rabuC|kamisC|jumatC|sabtuC|ahdBad|20=isuk|wengi|30=sm;seu|m;eu|49=ing|70=ing|90=taun
su|senénC|salasaC|reboC|kemisC|jumaahC|saptuC|mng;minggu|30=sm|m|49=jam|70=jam
so|isniinC|tldo;talaadoC;slsa;salaasa|arbcCacoEaC|khmsBamiisC|jmc;jimcoDeC|sbti;sabtiC|axdBad|20=sn;gh|gn;gd|30=ktm;bc|ce;ad|49=ee|70=ee|90=sannad
wo|altineC|talaataC|àlarbaC|alxamisC|àjjumaC|aseerC|dibéerC|20=sub|ngo|30=jc;bce|ce;ad|49=ci|70=ci
dje|atinniC|atalaataC|alarbaC|almBhamisi|alzumaC|asibtiC|alhadiC|20=subbaahi|zaarikay b|30=ij|iz
twq|atinniC|atalaataC|alarbaC|almBhamiisa|alzumaC|asibtiC|alhadiC|20=subbaahi|zaarikay b|30=ij|iz
ses|atinniC|atalaataC|alarbaC|almBhamiisa|alzumaC|asibtiC|alhadiC|20=adduha|aluula|30=ij|iz
khq|atiniC|atalataC|alarbaC|almBhamiisa|aljumaC|assabduC|alhadiC|20=adduha|aluula|30=ij|iz
dyo|teneŋC|talataC|alarbayC|aramisayC|arjumaC|sibitiC|dimasC|30=ary|aty
mg|alatsinainyE|talataC|alarobiaD|alakamisyD|zomaC|asabotsyD|alahadyD|30=bceB|ce;ad
ceb|lunesC|martesC|miyerkulesC|huwebesC|biyernesC|sabadoC|domingoC|30=bceB|ce;ad|49=sa|70=sa
fil|lunesC|martesC|miyerkulesC|huwebesC|biyernesC|sabadoC|linggoC|30=bceB|ce;ad|49=nang|56=umaga;ng umaga|5612=madaling araw|51216=ng hapon;hapon|51618=ng gabi;gabi|51824=ng gabi;gabi|60=hatinggabi|612=tanghaling tapat|70=nang|90=taon
es|lunesC|martesC|miércolesC|juevesC|viernesC|sábadoC|domingoC|30=a e cBc|e c;d c|48=las|a|428=de|56=madrugada;de la madrugada|5612=de la mañana|51220=tarde;de la tarde|52024=noche;de la noche|612=mediodía;m;del mediodía|70=las;a|90=año
gl|lunsC|martesC|mércoresC|xovesC|venresC|sábadoC|domingoC|30=a e cBc|e c;d c|428=de|56=madrugada;da madrugada|5612=da mañá|51213=mediodía;do mediodía|51321=tarde;da tarde|52124=noite;da noite|60=medianoite;da noite|90=ano
pt|segunda feiraGC|terça feiraEC|quarta feiraFC|quinta feiraFC|sexta feiraEC|sábadoC|domingoC|20=manhã;da manhã|tarde;da tarde|30=aec;a e cBc|ec;e c;d c|49=às|428=de|56=madrugada;da madrugada|5612=manhã;da manhã|51219=tarde;da tarde|51924=noite;da noite|60=meia noite|612=meio dia|70=às|90=ano
ca|dl;dilluns|dt;dimarts|dimecres;dc|dj;dijous|dv;divendres|ds;dissabte|diumenge;dg|30=aec;ac|ec;dc|48=les|a|424=del|56=matinada|5612=matí|51213=migdia|51319=tarda|51921=vespre|52124=nit|60=mitjanit|70=les;a|90=any
oc|diluns|dimars|dimècres|dijòus|divendres|dissabte|dimenge|30=bce|ce|48=seg;h|82=seg
tok|suno esun 1|suno esun 2|suno esun 3|suno esun 4|suno esun 5|suno esun 6|suno esun 7|20=pi open suno;open suno|pini sunoB pini suno|30=bce|ce|48=ilo|la|415=tenpo;sike|440=suno|71=tenpo;ilo
nds|maandag|dingsdag|middeweken|dunnersdag|freedag|sünnavend|sünndag|30=bce|ce|415=klockB|71=klockB
af|maandagB|dinsdagB|woensdagB|donderdagB|vrydagB|saterdagB|sondagB|20=vm|nm|30=v g jBc|n c;g j|413=om|55=nag;die nag|5512=oggend;die oggend|51218=middag;die middag|51824=die aand;aand|60=middernag|70=om|90=jaar
nl|maandagB|dinsdagB|woensdagB|donderdagB|vrijdagB|zaterdagB|zondagB|30=v g jBchr|n chr;g j|49=om|56=s nachts;nacht|5612=s ochtends;ochtend|51218=s middags;middag|51824=s avonds;avond|60=middernacht|70=om|90=jaar
de|montagB|dienstagB|mittwochB|donnerstagB|freitagB|samstagB|sonntagB|20=vorm|nachm|30=v u zBchr|u z;n chr|48=uhr|um|55=nachtsE|5510=morgens|51012=vormittagsID|51213=mittagsF|51318=nachmittagsJE|51824=abendsE|60=mitternacht|70=um|80=uhr|90=jahr
gsw|määntigB|ziischtigB|mittwuchB|dunschtigB|friitigB|samschtigB|sunntigB|20=vormittagD;am vormittag|namittagC;am namittag|30=v chr|n chr|55=znacht;nacht|5512=morge;am morge|51214=zmittag;mittag|51418=namittag;am namittag|51824=zaabig;aabig|60=mitternacht
ksh|mohndaachB|dinnsdaachB|metwochB|dunnersdaachB|friidaachB|samsdaachB|sunndaachB|20=vörmeddaach;v m;uhr vörmiddaachs|uhr nommendaachs;nommendaach;n m|30=v krBchr|n kBchr|48=dä
lb|méindegC|dënschdegC|mëttwochC|donneschdegC|freidegC|samschdegC|sonndegC|20=moies|nomëttes|30=v e zBchr|n e zBchr|48=auer|80=auer
wae|mäntagC|zištagC|mittwučC|fróntagC|fritagC|samštagC|sunntagC|30=v chr|n chr
fo|mánadagurC|týsdagurC|mikudagurC|hósdagurC|fríggjadagurC|leygardagurC|sunnudagurC|30=f o tíðrBkr|o tíðr;e kr|49=kl|70=kl
is|mánudagurC|þriðjudagurC|miðvikudagurC|fimmtudagurC|föstudagurC|laugardagurC|sunnudagurC|20=f h|e h|30=f l tBkr|l t;e kr|49=kl|56=nótt;að nóttu|5612=morgunn;að morgni|51218=síðdegis;eftir hádegi|51824=kvöld;að kvöldi|60=miðnætti|612=hádegi|70=kl|90=ár
sv|måndagC|tisdagC|onsdagC|torsdagDC|fredagC|lördagC|söndagC|20=förmiddag;fm;f m|em;eftermiddag;e m|30=f v tBkr|v t;e kr|415=kl|55=på natten;natt|5510=på morgonenG;morgon|51012=på förmiddagenG;förmiddagD|51218=på eftermiddagenI;eftermiddagF|51824=på kvällen;kväll|60=midnatt|70=kl|kl|90=år
nn|måndagCB|tysdagCB|onsdagCB|torsdagCB|fredagCB|laurdagCB|søndagCB|20=formiddag;f m|ettermiddag;e m|30=fvt;f kr|evt;e kr|415=kl|56=på natta;natt|5610=på morgonen;morgonD|51012=på formiddagen;formiddagD|51218=på ettermiddagen;ettermiddagF|51824=på kvelden;kveld|60=midnattD|70=kl|kl|90=år
nb|mandagC|tirsdagC|onsdagC|torsdagC|fredagC|lørdagCB|søndagCB|30=fvt;f kr|evt;e kr|49=kl|56=på natten;natt|5610=på morgenen;morgenD|51012=på formiddagen;formiddagD|51218=på ettermiddagen;ettermiddagF|51824=på kvelden;kveld|60=midnattD|70=kl|90=år
no|mandagC|tirsdagC|onsdagC|torsdagC|fredagC|lørdagC|søndagC|30=fvt;f kr|evt;e kr|49=kl|56=på natten;natt|5610=på morgenen;morgenD|51012=på formiddagen;formiddagD|51218=på ettermiddagen;ettermiddagF|51824=på kvelden;kveld|60=midnattD|70=kl|90=år
da|mandagC|tirsdagDC|onsdagC|torsdagDC|fredagC|lørdagC|søndagC|30=f v tBkr|v t;e kr|48=den|kl|55=om natten;nat|5510=om morgenen;morgen|51012=om formiddagen;formiddag|51218=om eftermiddagen;eftermiddag|51824=om aftenen;aften|60=midnat|70=kl|90=år
fi|maanantainaIB|tiistainaGB|keskiviikkonaKB|torstainaGB|perjantainaIB|lauantainaHB|sunnuntainaIB|20=ap|ip|30=ekr;eaa|jkr;jaa|49=klo|5510=aamullaD|51012=aamupäivälläIE|51218=iltapäivälläIE|51823=iltaBlalla|52305=yölläB|60=keskiyölläG|612=keskipäivälläJF|70=klo|90=vuosi
et|esmaspäev;e|teisipäev;t|kolmapäev;k|neljapäev;n|reede;r|laupäev;l|pühapäev;p|20=e k|p k|30=ekr;e m a|pkr;m a j|49=kell|5512=hommikulF|51218=pärastlõunalK|51823=õhtulD|52305=ööselB|60=kesköölF|612=keskpäevalH|70=kell|90=aasta
lv|pirmdienaE|otrdienaD|trešdienaE|ceturtdienaG|piektdienaF|sestdienaE|svētdienaE|20=priekšpusdienāMaG|pēcpusdienāJaGD|30=p m ē|m ē|41=gada;g|5612=rīts;no rīta|51218=pēcpusdienāJaG|51823=vakarāEs|52306=naktīDs|60=pusnaktīGs|612=pusdienlaikāKsD|90=gads
lt|pr;pirmadienis|antradienisB|trečiadienisB|kt;ketvirtadienis|pn;penktadienis|št;šeštadienis|sk;sekmadienis|20=priešpietB p|popietC|30=pr m eCkr|po kr;mūsų eroje|41=m|412=d|56=naktis|5612=rytas|51218=popietė;diena|51824=vakaras|60=vidurnaktis|612=vidurdienis;perpiet|70=d|90=metai
hr|ponedjeljakC|utorakC|srijedaC|četvrtakC|petakC|subotaC|nedjeljaC|30=pr n eCkr|po kr;n e|41=u|5412=ujutro|51218=poslije podneBpodne|51821=navečer|52104=noću|60=ponoć|612=podne|70=u|90=godina
sl|ponedeljekC|torekC|sredaC|četrtekC|petekC|sobotaC|nedeljaC|20=dopoldneC|popoldneC|30=pr n štCkr|po n štCkr|49=ob|5610=zjutrajD;jutroC|51012=dopoldneFanC|51218=popoldneFanC|51822=zvečerD;večerC|52206=ponoči;noč|60=polnočD;opolnočiE|612=poldneD;opoldneE|70=ob|90=leto
sk|pondelokB|utorokB|stredaB|štvrtokB|piatokB|sobotaB|nedeľaB|20=dopoludnia|odpoludnia|30=pred n lEkr|po kr;n l|49=o|5409=ráno|5912=dopoludnieIaE|51218=popoludníHieE|51822=večer|52204=v noci;noc|60=polnocD;o polnociF|612=poludnieC;napoludnieE|70=o|90=rok
cs|pondělíB|úterýB|středaB|čtvrtekB|pátekB|sobotaB|neděleB|20=dopoledneC|odpoledneC|30=př n l|n l|49=v|5409=ráno;r|5912=dopoledneC|51218=odpoledneC|51822=večerC|52204=v nociC;noc|60=půlnocD|612=poledneC|70=v|90=rok
pl|poniedziałekC|wtorekB|środaB|czwartekC|pt;piątek|sobotaC|niedzielaE|30=p n e;bce|n e;ce|5610=rano|51012=przedpołudnieE południem|51218=popołudnieB południu|51821=wieczórEorem|52106=w nocy;noc|60=północ;o północy|612=w południe;południe|90=rok
szl|pyńdziałek|wtorek|strzoda|sztwortek|piōntek|sobota|niydziela|20=do połedniŏ|po połedniu|30=bce|ce
kek|lu kutan|mar kutan|mer kutan|jue kutan|vier kutan|sab kutan|do kutan|20=eq ela|ewu|30=bce|ce
lmo|lundì|mardì|mercoldì|sgiovedì|venerdì|sabet|domenega|20=del matin|de sira|30=bce|ce
lij|lunesdì|mätesdì|mäcordì|zeuggia|venardì|sabbo|domenega|30=bce|ce|424=do
pms|lun es|màrtes|merco|giòbia|vënner|saba|dumìnica|30=bce|ce
scn|lunnidìaC|martidìaC|mercuridìaC|jovidìaC|venniridìaC|sàbbatu;sab|dumìnicaC|30=p e cBc|e c;d c|48=uri;l|ê;a|70=ê;uri;l;a
ia|lunediC|martediC|mercuridiC|jovediC|venerdiC|sabbatoC|dominicaC|30=aec;a chr|p chr;ec|44=de|48=le|a|70=a
it|lunedìC|martedìC|mercoledìC|giovedìC|venerdìC|sabatoC|domenicaC|30=a e vBc|e v;d c|48=ore|alle|56=notte;di notte|5612=mattina;di mattina|51218=pomeriggio;di pomeriggio;del pomeriggio|51824=sera;di sera|60=mezzanotte|612=mezzogiorno|70=ore;alle|90=anno
fr|lundiC|mardiC|mercrediC|jeudiC|vendrediC|samediC|dimancheC|20=matinC|soir|30=av j c;aec|ec;ap j c|48=s;min;h|413=à|54=matin;du matinF;de la nuit|5412=matinC;du matinF|51218=de l après midiG m;après midiB m|51824=soir;du soir|60=minuitC|612=midi|70=à|90=année
ht|lundiC|mardiC|mercrediC|jeudiC|vendrediC|samediC|dimancheC|30=av j c;aec|ec;ap j c|48=h|à|60=minuit|612=midi|70=à
mfe|lindiC|mardiC|merkrediC|zediB|vandrediC|samdiC|dimansC|30=av z k|ap z k
eo|lundoB|mardoB|merkredoB|ĵaŭdoB|vendredoB|sabatoB|dimanĉoB|20=atm|ptm|30=a n eBk|p k;n e|44=a|48=la;h;de|413=je|70=je
ie|lunedíC|mardíC|mercurdíC|jovedíC|venerdíC|saturdíC|soledíC|20=ante midí|pos midí|30=a e cBc|e c|48=h|ye|70=ye
rm|glindesdiC|mardiB|mesemnaB|gievgiaC|venderdiB|sondaB|dumengiaB|21=sm|30=a e cBcr|s c;e c|48=las;ils|a|70=las;a|90=onn
sc|lunisC|martisC|mèrcurisC|giòbiaC|chenàburaC|sàbaduC|domìnigaC|30=a e cBc|p c;e c|48=sas|a|412=de|424=su|70=sas;a
ast|llunesC|martesC|miércolesC|xuevesC|vienresC|sábaduC|dominguC|20=mañana;de la mañana|tarde;de la tarde|30=edc;e c|dc;d c|48=les|a|424=de|70=les;a
qu|lunesC|martesC|miércolesC|juevesC|viernesC|sábado;sab|domingoC|30=ace;a d|ec;d c|90=wata
fur|lunisC|martarsC|miercusC|joibeC|vinarsC|sabideC|domenieC|20=a|p|30=pdc|ddc|44=di|424=dal
ro|luniC|marțiC|miercuriC|joi|vineriC|sâmbătăC|duminicăC|30=î hrBe n|e n;d hr|49=la|5512=dimineața|51218=după amiaza|51822=seara|52205=noaptea|60=miezul nopții;la miezul nopții|612=la amiază;amiază|70=la|90=an
cy|llun;dydd llun|maw;dydd mawrth|mer;dydd mercher|iau;dydd iau|gwenC;dydd gwener|sad;dydd sadwrn|sul;dydd sul|20=yb|yh|30=cccB|oc;cycy|49=am|512=y bore;bore|51218=y prynhawn;prynhawn|51824=yr hwyr|60=canol nos|612=canol dydd|70=am|90=blwyddyn
kw|lun;dy lun|mth;dy meurth|mhr;dy merher|yow;dy yow|gwe;dy gwener|sad;dy sadorn|sul;dy sul|30=rc|ad
br|lun|meurzhC|merc herC|yaou|gwenerC|sadornC|sul|21=g m|30=aak;a raok j k|goude j k;ak|49=da|70=da
lld|lönescC|mertescD|mercuiD|jöbiaC|vëndresC|sabedaC|domëniaC|30=dan g c|ad|49=dales|424=dl|70=dales
vec|luniC|martiC|mèrcore;mer|zobaC|vènareC|saboC|doménegaC|30=v e cBc|e c;d c
kl|ataasinngorneqC|marlunngorneqC|pingasunngorneqC|sisamanngorneqC|tallimanngorneqC|arfininngorneqC|sapaatC|30=bce|ce
haw|po akahi;p 1|po alua;p 2|po akolu;p 3|po ahā;p 4|po alima;p 5|po aono;p 6|lāpule;lp|30=bce|ce
cad|wísts i hayashuh|bít hayashuh|dahó hayashuh|hiwí hayashuh|dissik an hayashuh|inikuˀtiˀtiˀ|inikuˀ|30=bce|ce
cic|manti|chosti|winsti|soisti|nannalhchifa nittak|nittak hollo nakfish|nittak hollo|30=bce|ce
mi|maneC|tūreiC|wenereiC|tāiteC|paraireC|rāhoroiC|rātapuC|30=bce|ce|49=i|70=i
pis|mande|tiusde|wenesde|tosde|fraede|satade|sande|30=bce|ce
tpi|mande|tunde|trinde|fonde|fraide|sarere|sande|30=bce|ce
gaa|ju|jufɔ|shɔ|soo|sohaa|hɔɔ|hɔgbaa|20=leebi|shwane|30=bce|ce
jgo|mɔ́ndi|ápta mɔ́ndi|wɛ́nɛsɛdɛ|tɔ́sɛdɛ|fɛlâyɛdɛ|sásidɛ|sɔ́ndi|20=mbaꞌmbaꞌ|ŋka mbɔ́t nji|30=bce|ce
nmg|mɔ́ndɔD|sɔ́ndɔ mafú mába;smb|sɔ́ndɔ mafú málal;sml|sɔ́ndɔ mafú mána;smn|mbs;mabágá má sukul|sásadi;sas|sɔ́ndɔD|20=maná|kugú|30=bl|pb
ewo|mɔ́ndiD|sɔ́ndɔ məlú mə́bɛ̌;smb|sɔ́ndɔ məlú mə́lɛ́;sml|sɔ́ndɔ məlú mə́nyi;smn|fúladéC|séradéC|sɔ́ndɔD|20=kíkíríg|ngəgógəle|30=oyk|ayk
ksf|lǝndíC|maadíC|mɛkrɛdíC|jǝǝdíC|júmbáC|samdíC|sɔ́ndǝD|20=sárúwá|cɛɛ́nko|30=d y|k y
yav|móndie;md|mw;muányáŋmóndie|metúkpíápɛ;et|kúpélimetúkpiapɛ;kl|fl;feléte|séselé;ss|sɔ́ndiɛ;sd|20=kiɛmɛ́ɛm|kisɛ́ndɛ|30=k y|j c
ebu|tat;njumatatu|njumaine;ine|tan;njumatano|armBamithi|njumaa;maa|nmm;njumamothii|kma;kiumia|20=ki|ut|30=mk|tk
ki|ntt;njumatatũ|nmn;njumaine|nmt;njumatana|artBamithi|nma;njumaa|nmm;njumamothi|kma;kiumia|20=kiroko|hwaĩ inĩ|30=mk|tk
sw|siku ya kwanza;kwa;jumatatu|siku ya pili;pil;jumanne|tat;siku ya tatu;jumatano|siku ya ine;ine;alhamisi|tan;siku ya tanu;ijumaa|sitBku ya sita;jumamosi|yen;siku ya yenga;jumapili|20=ya asubuyi;asubuhi|ya muchana;mchana|30=kk;bce|ce;bk|49=saa|5407=alfajiri|5712=asubuhi|51216=mchana;alasiri|51619=jioni|51904=usiku|60=saa sita za usiku|612=saa sita za mchana;adhuhuri|70=saa|90=mwaka
asa|jumatatu;jtt|jumanne;jnn|jumatano;jtn|alhamisiC|ijumaaBm|jumamosi;jmo|jumapili;jpi|20=icheheavo|ichamthi|30=km|bm
jmc|jumatatuu;jtt|jumanne;jnn|jumatanu;jtn|alhamisiC|ijumaaC|jumamosi;jmo|jumapilyi;jpi|20=utuko|kyiukonyi|30=kk|bk
rwk|jumatatuu;jtt|jumanne;jnn|jumatanu;jtn|alhamisiC|ijumaaC|jumamosi;jmo|jumapilyi;jpi|20=utuko|kyiukonyi|30=kk|bk
vun|jumatatuu;jtt|jumanne;jnn|jumatanu;jtn|alhamisiC|ijumaaC|jumamosi;jmo|jumapilyi;jpi|20=utuko|kyiukonyi|30=kk|bk
ksb|jumaatatu;jtt|jumaane;jmn|jumaatano;jtn|alhamisiC|ijumaaC|jumaamosi;jmo|jumaapii;jpi|20=makeo|nyiaghuo|30=kk|bk
mgh|jumatatu;jtt|jumanne;jnn|jumatano;jtn|arahamisiC|ijumaaC|jumamosi;jmo|sabatoC|20=wichishu|mchochil l|30=hy|yy
sbp|jumatatu;jtt|jumanne;jnn|jumatano;jtn|alhBahamisi|ijumaaC|jumamosi;jmo|mulunguC|20=lwamilawu|pashamihe|30=ak|pk
mas|jumatátu;jtt|jumane;jnn|jumatánɔ;jtn|alhBaámisi|jumáa;iju|jumamósi;jmo|jumapílí;jpi|20=ɛnkakɛnyá|ɛndámâ|30=my|ey
lag|táatu;jumatátu|íne;jumaíne|táano;jumatáano|alhBamíisi|ijumáaBm|móosi;jumamóosi|píili;jumapíiri|20=too|muu|30=ksa|ka
luy|jumatatu;j 3|jumanne;j 4|jumatano;j 5|murwa wa kanne;al|murwa wa katano;ij|jumamosi;j 1|jumapiri;j 2|30=bc|ad
rof|ijumatatuBt|ijumanneBn|ijumatanoBtn|alhamisiC|ijumaaC|ijumamosiBm|ijumapiliBp|20=kang ama|kingoto|30=km|bm
guz|ctt;chumatato|cmn;chumaine|cmt;chumatano|arsBamisi|icmBhuma|estBabato|cpr;chumapiri|20=mambiaB|mogB|30=ya|yk
kam|wkw;wa kwambĩlĩlya|wkl;wa kelĩ|wtũ;wa katatũ|wkn;wa kana|wtn;wa katano|wth;wa thanthatũ|wky;wa kyumwa|20=ĩyakwakya|ĩyawĩoo|30=my|iy
dav|kuramuka jimweri;jim|kuramuka kawi;kaw|kuramuka kadadu;kad|kuramuka kana;kan|kuramuka kasanu;kas|ngu;kifula nguwo|jum;ituku ja jumwa|20=luma lwa k|luma lwa p|30=kk|bk
rn|mbe;ku wa mbere|ku wa kabiri;kab|ku wa gatatu;gtu|ku wa kane;kan|ku wa gatanu;gnu|ku wa gatandatu;gnd|ku w indwi;cu|20=z mu|z mw|30=mb y|ny y
rw|mbe;kuwa mbere|kuwa kabiri;kab|kuwa gatatu;gtu|kuwa kane;kan|kuwa gatanu;gnu|kuwa gatandatu;gnd|ku cyumweru;cyu|30=bce|ce
cgg|orwokubanzaBk|orwakabiri;okb|orwakashatu;oks|orwakana;okn|orwakataano;okt|orwamukaaga;omk|sandeC|30=bc|ad
nyn|orwokubanzaBk|orwakabiri;okb|orwakashatu;oks|orwakana;okn|orwakataano;okt|orwamukaaga;omk|sandeC|30=bc|ad
lg|balazaC|lwakubiriB 2|lwakusatuB 3|lwakunaB 4|lwakutaanoB 5|lwamukaagaB 6|sabbiitiC|30=bc|ad
xog|balazaD|owokubili;kubi|owokusatu;kusa|olokuna;kuna|olokutaanu;kuta|olomukaaga;muka|sabiitiD|20=munkyo|eigulo|30=az|af
kde|ll 3;liduva lyatatu|ll 4;liduva lyanchechi|ll 5;liduva lyannyano|ll 6;liduva lyannyano na linji|ll 7;liduva lyannyano na mavili|ll 1;liduva litandi|ll 2;liduva lyapili|20=muhi|chilo|30=ay|ny
bem|palichimo|palichibuli|palichitatu|palichine|palichisano|pachibelushi|pa mulungu|20=uluchelo|akasuba|30=bc|ad
bez|vil;pa shahuviluha|pa hivili;hiv|pa hidatu;hid|pa hitayi;hit|pa hihanu;hih|pa shahulembela;lem|pa mulungu;mul|20=pamilau|pamunyi|30=km|bm
to|mōniteC|tūsiteC|puleluluC|tu apuleluluD|falaiteC|tokonakiC|sāpateC|20=hh;hengihengi|efiafi;ea|30=km|ts
ln|ybo;mokɔlɔ mwa yambo|mokɔlɔ mwa míbalé;mbl|mst;mokɔlɔ mwa mísáto|mokɔlɔ ya mínéi;min|mtn;mokɔlɔ ya mítáno|mpɔ́sɔBs|eyengaC|20=ntɔ́ngɔ́|mpókwa|30=libóso ya|nsima ya y
sg|bïkua ûse;bk 2|bïkua ptâ;bk 3|bïkua usïö;bk 4|bïkua okü;bk 5|lâpôsöC|lâyengaC|bk 1;bikua ôko|20=nd|lk|30=knk|npk
agq|tsuʔukpà;kpa|tsuʔughɔe;ghɔ|tɔm;tsuʔutɔ̀mlò|ume;tsuʔumè|tsuʔughɨ̂m;ghɨ|tsuʔndzɨkɔʔɔ;dzk|tsuʔntsɨ;nts|20=a g|a k|30=sk|bk
ak|dwowdaCadaC|benadaC|wukudaDadaC|yawoadaCdaC|fidaBadaC|memenedaC|sun;kwesidaCBasiadaC|20=an|ew;anw|30=ak|ke;ka|49=wɔ|70=wɔ|90=afe
ee|dzoɖaC|blaɖaC|kuɖaC|yawoɖaC|fiɖaC|memleɖaC|kɔsiɖaC|20=ŋdi|ɣetrɔ|30=hyv;bŋ|yŋ;eŋ|44=lia|48=me;le;aɖabaƒoƒo|415=ga|5405=fɔŋli|5512=ŋdi|51214=ŋdɔ|51418=ɣetrɔ|51821=fiẽ|52104=zã|71=ga|80=le;aɖabaƒoƒo|le
hu|hétfő;h|kedd;k|szerdaC|csütörtökB|péntek;p|szombatC|vasárnap;v|20=de|du|30=i e|i sz|5406=hajnal|5609=reggel|5912=délelőtt;de|51218=délután;du|51821=este|52104=éjjel|60=éjfél|612=dél|90=év
sq|hën;e hënë|mar;e martë|mër;e mërkurë|enj;e enjte|pre;e premte|sht;e shtunë|e diel;die|20=paradite;p d;e paradites|pasdite;m d;e pasdites|30=p kBe s|mb k;e s|49=në|54=natë;e natës|5409=mëngjes;e mëngjesit|5912=paradite;e paradites|51218=pasdite;e pasdites|51824=mbrëmje;e mbrëmjes|60=mesnatë;e mesnatës|612=mesditë;e mesditës|70=në|90=vit
tr|pzt;pazartesi|saliC|çarşambaC|perşembeC|cumaC|cumartesi;cmt|pazarC|20=öö|ös|30=mö;iö|ms;is|5611=sabah|51112=öğleden önce|51218=öğleden sonra|51819=akşamüstü|51921=akşam|52106=gece|60=gece yarisi|612=öğle|90=yil
eu|01=urtarrilaren|otsailaren|martxoaren|apirilaren|maiatzaren|ekainaren|uztailaren|abuztuaren|irailaren|urriaren|azaroaren|abenduaren|11=astelehena;al|asteartea;ar|az;asteazkena|osteguna;og|ostirala;or|lr;larunbata|igandeaB|30=o a a;k a|o a;k o|41=urteko;e|44=a|48=ko|440=ren|56=goizaldekoHaGD|5612=goizekoDa|51214=eguerdikoGaF|51419=arratsaldekoJaF|51921=iluntzekoGaF|52124=gauekoCa|60=gauerdia|90=urtea
kgp|pir kurã háC|régre kurã háC|tẽgtũ kurã háC|vẽnhkãgra kurã háC|pénkar kurã háC|savnuC|numĩgguC|30=vkj;c j|vk;c kk|44=ne|56=kurã ge|5612=kusãg ki|51219=rãkãnh kỹ|51924=kuty kỹ|60=kuty si|612=kurã kuju
yrl|murakipíC|murakí mukũi;mmk|murakí musapíri;mms|supapáC|yukuakúC|saurúC|mituúC|30=k s;eks|k a;ek|56=pitunaeté ramẽ|5612=kuêma ramẽ|51219=karuka ramẽ|51924=pituna ramẽ|60=pituna pyterupé|612=iandé ara pyturepé
zu|umsombuluko;msombulukoC|ulwesibili;lwesibili;bil|ulwesithathu;tha;lwesithathu|ulwesine;sin;lwesine|ulwesihlanu;lwesihlanu;hla|umgqibelo;mgqibeloC|sontoC;isonto|20=ekuseni|ntambama|30=bceB|ce;ad|56=entathakusa|5610=ekuseni|51013=emini|51319=ntambama|51924=ebusuku|90=unyaka
xh|mvuloC|lwesibiniDb;bin|tha;lwesithathu|sin;lwesine|lwesihlanu;hla|mgqibeloC|caweC|30=bceB|ce;ad|49=ngo|70=ngo
nd|mvuloC|sibiliC|sithathuC|sineC|sihlanuC|mgqibeloC|sontoC|30=bc|ad
st|mma;mantaha|labobedi;bed|rar;laboraro|ne;labone|labohlano;hla|moqebeloC|sontahaC|20=hoseng|thapama|30=bce|ce
nso|mošupologoBs|labobedi;bed|rar;laboraro|ne;labone|labohlano;hla|mokibeloC|lamorenaC|30=bceB|ce;ad|412=ka|70=ka
tn|mosupologoC|labobediCb|labrCoraro|laboneCn|labtCotlhano|matlhatsoC|tshipiC|30=bceB|ce;ad|412=ka|70=ka
sn|muvhuroC|chpBipiri|chtBitatu|chnBina|chsBishanu|mugoveraC|svondoC|30=bceB|ce;ad
ts|musumbhunukuC|ravumbirhi;bir|ravunharhu;har|ravumune;ne|tlh;ravuntlhanu|mugqivelaC|sontaC|30=bceB|ce
hsb|póndźelaC|wutoraC|srjedaC|štwórtkC|pjatkC|sobotaC|njedźelaC|20=dopołdnjaC|popołdnjuC|30=př n l čCchr n|po chr n;n l č|48=hodź|w|70=w|80=hodź|90=lěto
dsb|pónjeźeleC|wałtoraC|srjodaC|stwórtkC|pětkC|sobotaC|njeźelaC|20=dopołdnjaC|wótpołdnjaD|30=pś n l cCchr n|pó chr n;n l c|49=zeger|415=zeg|70=zeger|zeg|90=lěto
ga|luan;dé luain|máirt;dé máirt|dé céadaoin;céad|déardaoinD|dé haoine;aoine|sath;dé sathairn|dé domhnaigh;domh|20=r n|i n|30=rcrB|cr;ad|49=ag|70=ag|90=bliain
gd|diluainC|dimàirtC|diciadainC|diardaoinC|dihaoineC|disathairneC|didòmhnaichC|20=m|f|30=rc|ad|44=mh|49=aig|70=aig|90=bliadhna
gv|jelheinC|jemayrtC|jerceanD|jerdeinD|jeheineyC|jesarnC|jedooneeC|30=rc|ad
seh|pos;chiposi|pir;chipiri|tat;chitatu|nai;chinai|sha;chishanu|sabuduC|diminguC|30=ac|ad|428=de
kea|sigunda feraC|tersa feraC|kuarta feraC|kinta feraC|sesta feraC|sábadu;sab|duminguC|30=ak;aek|ek;dk|428=di
lu|nkodyaC|ndàayàBy|ndgBangù|njòwaBw|ngòvyaBv|lubinguC|luminguC|20=dinda|dilolo|30=kmp y k|kny y k
om|wixBixata|kibxataC|roobiiBb|kamisaC|jimaataC|sanbataC|dilbataC|20=wd|wb|30=kd;dhkd;bwd;bce|kb;bw;ba|48=tti
ku|01=rêbendanêHa|sibatêEa|adarêDa|nîsanêEa|gulanêEa|hezîranêGa|tîrmehêFa|tebaxêEa|îlonêDa|cotmehêFa|mijdarêFa|berfanbarêIa|11=mon;dşm;duşem|tue;sşm;sêşem|çşm;çarşem;wed|thu;pşm;pêncşem|înî;fri|şemîC;sat|yşm;yekşem;sun|20=bn|pn|30=bm;bce|pm;ce|41=an|412=ê|424=a
tk|mon;duşenbeC|tue;sişenbeC|çarşenbeC;wed|thu;penşenbeC|fri;annaC|şenbeC;sat|ýekşenbeC;sun|20=günortadan öň;go öň;g öň|günortadan soň;go soň;g soň|30=b e öň|b e|49=sagat|70=sagat|90=ýyl
bal|mon;doshambehB|tue;sayshambehC|wed;chárshambehC|thu;panchshambehC|jomahC;fri|shambehC;sat|yakshambehC;sun|30=pm;pha;bce|ha;ce;ad
prg|panadīli|wisasīdis|pussisawaiti|ketwirtiks|pēntniks|sabattika|nadīli|20=ankstāinan|pa pussideinan|30=bce|ce|418=st
za|singhgizit|singhgizngeih|singhgizsam|singhgizseiq|singhgizhaj|singhgizroek|ngoenzsinghgiz|20=banhaet|banringzgvaq|30=bce|ce|41=ndwen|415=bi|434=ngoenz
vmw|nihiku noolempwa|namaanli|namararu|namaxexe|namathanu|esaabadu|ettiminku|20=vaasisu|makaaripi|30=bce|ce
gn|arakõi|araapy|ararundy|arapo|arapoteĩ|arapokõi|arateĩ|30=bce|ce
kkj|lundi|mardi|mɛrkɛrɛdi|yedi|vaŋdɛrɛdi|mɔnɔ sɔndi|sɔndi|30=bce|ce
lkt|aŋpétuwaŋži|aŋpétunuŋpa|aŋpétuyamni|aŋpétutopa|aŋpétuzaptaŋ|owáŋgyužažapi|aŋpétuwakȟaŋ|30=bce|ce
mgo|aneg 2|aneg 3|aneg 4|aneg 5|aneg 6|aneg 7|aneg 1|30=bce|ce
mus|enhvteceskv|enhvteceskv enhvyvtke|ennvrkvpv|ennvrkvpv enhvyvtke|nak okkoskv nettv|nettv cak cuse|nettv cako|30=bce|ce
pap|djaluna|djamars|djarason|djaweps|djabièrnè|djasabra|djadumingu|30=bce|ce
luo|wutBok tich|tich ariyo;tar|tich adek;tad|tich ang wen;tan|tich abich;tab|ngsBeso|jumapil;jmp|20=od|ot|30=bc|ad
naq|mantaxtseesB|denstaxtseesB|wunstaxtseesB|dondertaxtseesB|fraitaxtseesB|satertaxtseesC|sontaxtseesC|20=ǁgoagas|ǃuias|30=bc|ad
tzm|aynasC|asnBinas|akrasC|akwasC|asmBimwas|asḍBiḍyas|asamasC|20=zdat azal|ḍeffir aza|30=zɛ|ḍɛ
blo|aɖɩtɛnɛɛD|atalaataD|alarCarba|alamCamɩshɩ|arɩsǝmaD|asiibiCb|alahaɖɩD|20=ʊshilè kʊboɖu;1 ka|ʊshilè kʊsasʊ;2 ja|30=naansypCbyŋaɩ|nks;aɩak|54=gjn;gajanɩ|5407=asʊbaaBb|5712=gjk;gajaka|51216=gɩshilikɔnɔ;gshk|51620=gɩteŋshile;gtsh|52024=gɩjibɔŋɔ;gjb
saq|mderot ee kuni;kun|ong;mderot ee ong wan|mderot ee inet;ine|mderot ee ile;ile|sap;mderot ee sapa|mderot ee kwe;kwe|mderot ee are;are|20=tesiran|teipa|30=kk|bk
teo|nakaebarasa;bar|nakaare;aar|uni;nakauni|ung;nakaung on|nakakany;kan|sab;nakasabiti|nakaejuma;jum|20=taparachu|ebongi|30=kk|bk
mua|comlaaɗii;cla|czi;comzyiiɗii|comkolle;cko|comkaldǝɓlii;cka|comgaisuu;cga|cze;comzyeɓsuu|cya;com yakke|20=comme|lilli|30=kk|pk
bas|ŋgwà njaŋgumba;nja|ŋgwà ûm;uum|ŋgwà ŋgêBe|ŋgwà mbɔk;mbɔ|ŋgwà kɔɔ;kɔɔ|ŋgwà jôn;jon|ŋgwà nɔ̂y;nɔy|20=i bikɛ̂glà|i ɓugajɔp|30=b y k|m y k
smn|vuossargâFargâC|majebargâFargâC|koskokkoEhoC|tuorâstâhGuvC|vástuppeiviHeiviC|lávurdâhFuvC|pasepeiviFeiviC|20=ip|ep|30=oää;okr|mää;mkr|49=tme|70=tme
se|vuossárgaD;mánnodatB|maŋŋebárgaC;disdatB|gaskavahkkuDB|duorastatFdatDB|bearjadatDB|lávvordatDardatCB|sotnabeaiviDB|20=iđitbeaiviIet;ib;i b|eb;eahketbeaiviKet;e b|30=oáá;okr;o kr;bce|áá;mkr;m kr;ce
dua|mɔ́súD|kwasúC|mukɔ́súC|ŋgisúC|ɗónɛsúC|esaɓasúC|étiB|20=idiɓa|ebyámu|30=ɓ ys|mb ys
kab|arim|aram|ahad|amhad|sem|sed|acer|20=n tufat|n tmeddit|30=snd t ɛ|sld t ɛ
kln|kotaaiC|kooBaeng|kosomokC|koang wanC|komuutC|koloC|kts;kotisap|20=krn;karoon|kooskolinyE|30=am|ko
mer|muramuko;mra|wairiC|wethatuC|wenaC|wtn;wetano|jumamosiC|kiumiaC|20=rũ|ũg|30=mk|nk
nus|jiec la̱tD|rɛw lätniC|diɔ̱k lätniE|ŋuaan lätniE|dhieec lätniF|bäkɛl lätniE|cäŋ kuɔthC|20=rw|tŋ|30=ay|ɛy
nnh|mvfò lyɛ̌|mbɔ́ɔntè mvfò lyɛ̌|tsètsɛ̀ɛ lyɛ̌|mbɔ́ɔntè tsetsɛ̀ɛ lyɛ̌|mvfò màga lyɛ̌|màga lyɛ̌|lyɛ ɛ́ sẅíŋtè|20=mba ámba|ncwònzém|30=m z y|m g n y|44=na|415=lyɛ̌
mt|tne;it tnejn|tli;it tlieta|l erbgħa;erb|ħam;il ħamis|ġim;il ġimgħa|sib;is sibt|ħad;il ħadd|30=qk;qek|wk;ek|44=ta
fy|moandeiB|tiisdeiB|woansdeiB|tongersdeiB|freedB|so;sneon|snein;si|30=f krBg j|n kr;g j|49=om|70=om
^1e900 ff|ТфЩевыУЫH;aaɓndeC|ХТбЦТфЪЫDЦ;mawbaareC|жЫЧ;вжЫЧФТфЪЫ;njeslaareC|вТфЧТфвУЫH;naasaandeC|ХТбвУЫDУ;mwd;mawnde|иЮЪЦЭЪцЫF;hoore biir;hbi|ЪЫЬЦЭЪцЫF;dewoC|20=Та;subaka|Ща;kikiiɗe|30=ТкгBТЭ;h i|кг;ЩТЭ;c i|49=Ы|70=Ы
bs|понедјељакEељакC;ponedjeljakC|уторакC;utorakC|сриједаC;srijedaC|четвртакC;četvrtakC|петакC;petakC|суботаC;subotaC|недјељаCељаC;nedjeljaC|20=прије поднеBе подне;prijepodneE podne|послије поднеBподне;popodne|30=п н е;p n e|н е;n e|41=u|5412=јутро;ујутру;ujutro|51218=у подне;послийеподне;poslijepodne|51821=увече;вече;navečer|52104=ноћуC;po noći|60=поноћ;ponoć|612=подне;podne|70=u|90=godina
sr|понедјељакEељакC;ponedjeljakEeljakC|уторакCB;utorakC|сриједаCBедаCB;srijedaCBedaC|четвртакC;četvrtakC|петакC;petakC|суботаC;subotaC|недјељаCељаC;nedjeljaCeljaC|20=прије поднеBе подне;prije podneBe podne|по подне;po podne|30=п н е;p n e|н е;n e|5612=јутро;ујутру;ujutru;jutro|51218=поподнеB поднеF;popodneB podneF|51821=увече;вече;veče;uveče|52106=ноћуC;noćuC|60=поноћ;ponoć|612=подне;podne|90=година
mk|понеделникC|вторникCB|средаC|четвртокC|петокC|саботаC|неделаC|20=претпладнеF|попладнеD|30=пр н е|н е|48=во|г|54=ноќеC|5410=утро;наутро|51012=претпладнеF|51218=попладнеD|51824=навечер;вечер|60=полноќ|612=пладне;напладне|70=г;во|90=година
bg|понеделник;пн|вторникB|срядаB|чт;четвъртък|пт;петък|събота;сб|неделя;нд|20=пр об|сл об|30=пр хрCн е|сл хрCн е|48=ч;в|г|5411=сутринта|51114=на обяд|51418=следобед|51822=вечерта|52204=през нощта|60=полунощ|70=г;в|80=ч|90=година
ru|понедельник;пн|вторникB|средаB|чт;четверг|пятница;пт|суббота;сб|вс;воскресенье|20=дп|пп|30=до н э|н э|49=г;в|5412=утроCа|51218=дня;день|51822=вечераEC|52204=ночьCи|60=полночьD|612=полденьD|70=г;в|90=год
uk|понеділок;пн|вівторок;вт|ср;середуEа|чт;четвер|пт;п ятницяGю|суботуEа;сб|неділяEю;нд|20=дп|пп|30=до н е|н е|49=р;о|54=ніч;ночі|5412=ранокCку|51218=дня;день|51824=вечірCора|60=північ;ночі|612=полудень;дня|70=р;о|90=рік
be|пн;панядзелак|аўторакB|ср;серада|чц;чацвер|пятніца;пт|субота;сб|нядзеля;нд|20=раніцы;да паўдняEлудня|пасля паўдняHлудня;вечара|30=да н э|н э|49=у;г|70=у;г|90=год
tyv|понедельник;пн|вторникB|средаB|чт;четверг|пятница;пт|суббота;сб|ух;улуг хүн|30=бэч|бэ|41=ч|48=ш|80=ш
sah|бэнидиэнньик;бн|оптуорунньукB|сэрэдэB|чэппиэр;чп|бээтиҥсэB|субуота;сб|бс;баскыһыанньа|20=эи|эк|30=б э и;bce|б э;ce|41=сыл;с|44=күнэ
kaa|дүйшембиC;mon|сийшембиC;tue|сәршембиC;wed|пийшембиC;thu|жумаC;fri|шембиC;sat|екшембиC;sun|30=б э ш;bce|б э;ce
ba|дүшәмбеC;mon|шишәмбеC;tue|шаршамбыC;wed|кесаҙнаC;thu|йомаC;fri|шәмбеC;sat|йәкшәмбеC;sun|30=б э т|б э|48=сәғ|й|70=й|80=сәғ|90=йыл
tt|дүшәмбеC|сишәмбеC|чәршәмбеC|пәнҗешәмбеD|җомгаC|шимбәC|якшәмбеC|30=б э к|милади;б э|48=сәгатьтә|ел|70=ел
az|базар ертәси;б е;mon;bazar ertəsi;b e|чәршәнбә ахшамы;ч а;çərşənbə axşami;ç a;tue|чәршәнбә;ч;çərşənbə;ç;wed|ҹүмә ахшамы;ҹ а;thu;cümə axşami;c a|ҹүмә;ҹ;fri;cümə;c|шәнбә;ш;şənbə;ş;sat|базар;б;sun;bazar;b|20=ам|пм|30=е ә;б е ә;e ə;bce;b e ə|ј е;б е;y e;ce;b e|54=ҝеҹә;gecə|5406=сүбһ;sübh|5612=сәһәр;səhər|51217=ҝүндүз;gündüz|51719=ахшамүстү;axşamüstü|51924=ахшам;axşam|60=ҝеҹәјары;gecəyari|612=ҝүнорта;günorta|90=il
mn|01=ᠤᠨᠢᠭᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;нэгдүгээр сарын;1 р сарын|ᠤᠬᠣᠶᠠᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ;хоёрдугаар сарын;2 р сарын|ᠤᠭᠣᠷᠪᠡᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ;гуравдугаар сарын;3 р сарын|ᠤᠳᠥᠷᠪᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;дөрөвдүгээр сарын;4 р сарын|ᠤᠲᠠᠪᠣᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ;тавдугаар сарын;5 р сарын|ᠤᠵᠢᠷᠭᠣᠭᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;зургаадугаар сарын;6 р сарын|ᠤᠲᠣᠯᠣᠭᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;долоодугаар сарын;7 р сарын|ᠤᠨᠠᠢᠮᠠᠳᠥᠭᠠᠷ ᠰᠠᠷᠠ;наймдугаар сарын;8 р сарын|ᠤᠶᠢᠰᠥᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;есдүгээр сарын;9 р сарын|ᠤᠠᠷᠪᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;аравдугаар сарын;10 р сарын|ᠤᠠᠷᠪᠠᠨ ᠨᠢᠭᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;арван нэгдүгээр сарын;11 р сарын|ᠤᠠᠷᠪᠠᠨ ᠬᠣᠶᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;арван хоёрдугаар сарын;12 р сарын|11=ᠳᠠᠸᠠB;ᠲᠠ;давааB;mon|ᠮᠢᠭBᠠᠠᠮᠠᠷ;мягмарB;tue|ᡀᠠᠭᠪᠠB;лхагваB;wed|ᠫᠦᠷᠪᠦC;ᠫᠥᠷ;пүрэвB;thu|ᠪᠠᠰᠠᠩB;баасанB;fri|ᠪᠢᠮᠪᠠC;бямбаB;sat|ᠨᠢᠮᠠB;нямB;sun|20=ᠦ ᠥ;үө;ү ө|ᠦ ᠬᠣ;үх;ү х|30=ᠮ ᠡᠡ ᠦ;ᠨ ᠲ ᠥ;нтө;мэө;bce|ᠮ ᠡ;ᠨ ᠲ;нт;мэ;ce|41=ᠣᠨ;᠋ᠣᠨ;оны|48=ᠤ;᠋ᠭᠠᠷᠠᠭ;ц;гараг|440=ᠤᠩ;ᠢᠢᠨ;ын|5612=өглөө|51218=өдөр|51821=орой|52106=шөнө|60=шөнө дунд|612=үд дунд|70=᠋ᠭᠠᠷᠠᠭ;гараг|80=ц|90=жил
kk|دۇيسەنبىC;дүйсенбіC;дс;mon|سەيسەنبىC;сс;сейсенбіC;tue|سارسەنبىC;сәрсенбіC;ср;wed|بەيسەنبىC;бс;бейсенбіC;thu|جۇماC;жұма;жм;fri|سەنبىC;сенбіC;сб;sat|جەكسەنبىC;жс;жексенбіC;sun|20=ت د;таңғыCертеңгіC|ت ك;түстен кейінгіCкі кешкіC кеш|30=ب ز د;б з д|ب ز;б з|41=ж|5612=تاڭعىC;таңғыC|51218=تۇستەن كەيىنگىL;түстен кейінгіL|51821=كەشىC;кешкіC|52106=تۇنگى;ءتۇن;түнгіC|60=ءتۇن جارىمى;түн жарымы|612=تۇسكى;تال ءتۇس;түскі;талтүс|90=жыл
ky|дүйшөмбүC|шейшембиD|шаршембиD|бейшембиD|жума|ишмBемби|жекшембиC|20=тң;таңкы|түштөн кийинкиL;тк|30=б з ч|б з|41=ж|5612=эртең менен|51218=түштөн кийин|51821=кечкурунCинде|52106=түн ичиндеC|60=түн ортосу|612=чак түш|90=жыл
uz|دوشنبه;د;душанбаC;dushanbaD|سهشنبه;س;сешанбаC;seshanbaD|چهارشنبه;چ;чоршанбаC;chorshanbaD|پنجشنبه;پ;пайшанбаC;payshanbaC|جمعه;ج;жумаC;jumaC|شنبه;ش;шанбаC;shanbaD|یکشنبه;ی;якшанбаC;yakshanbaEC|20=то;to|тк;tk|30=э а;м а;m a;e a;bce|эрамиз;милодий;milodiyC;ce|5611=эрталаб;ertalab|51118=кундузи;kunduzi|51822=кечқурун;kechqurun|52206=кечаси;kechasi|60=ярим тун;yarim tun|612=туш пайти;tush payti|90=yil
tg|дшб;душанбе|сшб;сешанбе|чшб;чоршанбе|пшб;панҷшанбе|ҷумъа;ҷмъ|шнб;шанбе|яшб;якшанбе|30=том;пем|пам;м|49=соати|70=соати
os|къуырисӕр;крс|дыццӕг;дцг|ӕртыццӕгC|цыппӕрӕм;цпр|мрб;майрӕмбон|сбт;сабат|хцб;хуыцаубон|20=ӕмбисбоны размӕ|ӕмбисбоны фӕстӕ|30=н д а|н д|49=аз|70=аз
cv|тунтикунE кунC;тн|ытларикунF кунCB|юнкунB кунB|кӗҫнерникунH кунC;кҫ|эрнекунD кунB|шӑматкунE кунC;шм|вырсарникунH кунC;вр|20=к у|к х|30=х с ч|х с|48=сех|80=сех|90=ҫул
bua|дабаа|мигмар|һарба|пүрбэ|баасан|бимба|нима|30=bce|ce|41=оной|434=һарын
ce|оршотB|шинараB|кхаараC|еараB|пӏераскаC|шуотC|кӏираC|30=массо;в э тӏ я|в э
^a80 gu|иыЮеоаC|ЮЂЗгеоаD|ЬсЧеоаC|ЗсасеоаD|жсЕэаеоаE|жШпеоаC|аепеоаC|30=Ј и Ътаэеч|ио Яс;Ј и|5412=иеоачD|51216=ЬЪыачD|51620=иоЂМчD|52004=аоФэачEп|60=ЮЧэЯаоФэап|90=еаэз
^900 hi|иыЮеоаC;somwaarCvaarC|ЮЂЗвеоаD;mangalwaarFvaarF|ЬсЧеоаC;budhwaarDvaarD|ЗсасеоаD;guruwaarDvaarD|жсЕэаеоаE;shukrawaarFvaarF|жШпеоаC;shaniwaarEvaarE|аепеоаC;raviwaarDvaarD|20=ЪтаэеойэШE|ЅЪаойэШC|30=Јио ЪтаэеBер Ътаэе;bceB|ЈиэерBер;ce;ad|48=ЬМч;par|Еы|5412=исЬй;subah;morning|51216=ЦыЪйа;dopahar;afternoon|51620=жоЮ;shaam;evening|52004=аоФ;raat;night|60=ЮЧэЯаоФэап;midnight;aadhi raat|612=noon;madhyanh|70=Еы|90=еаэз
^900 kok|иыЮоаCеоаC;somarC|ЮЂЗгоаD;mongllarC|ЬсЧеоаC;budhvarC|ЬпачиэФоа;ЗсасеоаD;bre;birestar|жсЕэаоаEеоаE;sukrarC|жчШеоа;жШпеоаC;sonvarC|аеп;ІЯФоа;ІЦпФэЯеоа;aitarC|20=иЕогрЂD;Ю Ът;sokallim|иоЂМчD;Ю ШЂ;sanje|30=ЕэапиэФЪтаэе;ka;bce|Еэап ж;ad|48=еаоЂКча;vaztam;v|5412=иЕогрЂD;sokallimF|51216=ЦШЪоаоЂE;donparamF|51620=иоЂМчD;sanjeD|52004=аоФрC;ratiC|60=ЮЧэЯоШаоФF;modhyanratG|80=vaztam;v|90=еаэи
^900 mr|иыЮеоаC|ЮЂЗгеоаD|ЬсЧеоаC|ЗсасеоаD|жсЕэаеоаE|жШпеоаC|аепеоаC|20=Ю Ът|Ю Љ|30=Ј и ЪтBЪт ЯсЗ|Жэап Яс;Ї и|48=еоМФо|аыМр|5406=ЪйоП|5612=иЕог|51216=ЦсЪоа|51621=иЂЧэЯоЕог|52104=аоФэа|60=ЮЧэЯаоФэа|612=ЮЧэЯоШэй|70=аыМр|90=еаэз
^900 ne|иыЮЬоаC|ЮЙэЗвЬоаE|ЬсЧЬоаC|ЬпйрCпЬоаD|жсЕэаЬоаE|жШпЬоаC|ІЇФЬоаC|20=ЪтаэеойэШ|ЅЪаойэШ|30=Јио Ътаэе|иШэ;Јио Еов|412=Юо|5412=ЬпйоШ|51216=ЅЪаоШэй|51619=иоЁН|51922=ЬчвсЕр|52204=аоФ|60=ЮЧэЯаоФ|612=ЮЧэЯоШэй|70=Юо|90=еаэз
^900 doi|иыЮЬоаC|ЮЂЗвЬоаD|ЬсЧЬоаC|ЬраЬоаC|жсЕэаЬоаE|жШпЬоаC|АФЬоаB|20=иеча|и О;ЦЪшйа ЬоЦ|30=Ј Ът|иШэ;Јиер|49=Зр|70=Зр
^900 brx|иЮЬоаB|ЮЂЗвЬоаD|ЬсЧЬоаC|ЬпиэХпЬоаF|иссЖсаЬоаBЖсаЬоаE|иШпЬоаC|аЬпЬоаC|20=ЫсЂ|Ьчвоич|30=Ьп ип ЇE|ип Ї;Џ Цп|48=Яое|Шп|70=Шп
^900 bho|иыЮЬоа|ЮЂЗвЬоа|ЬсЧЬоа|ЬуйиэЪФпЬоа|жсЕэаЬоа|иШрКа|аЬрЬоа|20=Эыа|иоЂН|30=bce|ce
^900 bgc|иыЮеоа|ЮЂЗвеоа|ЬсЧеоа|ЬуйиэЪФеоа|жсЕэаеоа|жШпеоа|АФеоа|20=ФСЕч|иоЂН|30=bce|ce
^900 raj|иыЮеоа|ЮЂЗвеоа|ЬсЧеоа|Зсасеоа|жсЕэаеоа|жШпеоа|аепеоа|20=иЬчач|иоЂЮ|30=bce|ce
^900 sa|иыЮеоиаЃC|ЮЂЗвеоиаЃD|ЬсЧеоиаЃC|ЗсасеоиаD|жсЕэаеоиаЃE|жШпеоиаЃC|аепеоиаЃC|20=ЪтаэеойэШ|ЅЪаойэШ|30=Ї и Ът;bce|иЂеФэ;ce|49=ФЦо|70=ФЦо
^900 mai|иыЮ ЦпШC|ЮЂЗв ЦпШD|ЬсЧ ЦпШC|ЬуйиэЪФп ЦпШ;Зсас|жсЕэа ЦпШE|жШп ЦпШC|аеп ЦпШC|20=Эыа;ЪтаэеойэШ|иоЂН;ЅЪаойэШ|30=Јио ЪтаэеBер Ътаэе|Јиер|49=Еч|70=Еч
^900 xnr|иыІа|ЮЂЗвеоаD|ЬсЧеоаC|ераеоаC|жсЕэЕаеоаF|жШпКэКаеоаC|ФыІа|20=ЭэЯоЗо|ЦЪчйао иЂМо|30=Јио Ъшвч|ЈиэерBер
^900 sd|итЮаB;سومر|ЮЂЗвсCB;اڱارو|ѿсЧаC;ЬсђЧаDBЧаC;اربع|епиэЪФDC;خميس|МсЮыCГCB;جمعو|ЛЂЛаC;ڇنڇر|ІаэФеоаD;І;آچر|20=исЬсй Мо;ЮЂНЂЦп ЖоЂ ЪйпЂапЯыЂGЕо ЪйпЂаы;صبح منجهندC|жоЮ Мо;ЮЂНЂЦп ЖоЂ ЪыЇGЕы ЪыЏ;منجهند شام;شام منجهندC|30=ЬрирЈD;ق م|ирЈ;ЏСр;ع|49=Фч|70=Фч|90=سال
^900 kxv|నమారా;ସମ୍ବାରାE;иохЮэеоаоEЮо;smbaraD|మాంగాడా;ମାଙ୍ଗାଡ଼ାF;ЮоШэЗо;ЮЂЗоСмо;mangaḍaE|వుదారా;ପୁଦାରାD;ЪтЦо;ЪсЦэЦоао;pudaraD|లాకివరా;ଲାକି ୱାରାD;воЕэЕрEп еоао;laki varaD|నుక్ వరా;ସୁକ୍ରୁ ୱାରାF;исЕсас еоаоF;sukru varaE|సానివరా;ସାନି ୱାରାD;иоШэШп еоаоF;sani varaD|వారమి;ଆଦି ୱାରାC;ІЦп еоаоC;aadi varaD|20=ఎ ఎమ్;ଏ ଏମ;Џ ЏЮ|పి ఎమ్;ପି ଏମ;Ър ЏЮ|30=క్రీపూ;ବିସିଇD;Ьпип ЇD;bceB|క్రీశ;ସିଇ;ଏଡି;ип Ї;Џ Сп;ce;ad|49=త;ଆଁ;ІЁ;aã|70=త;ଆଁ;ІЁ;aã
^900 ks|КмЂЦпаеоа;КЂЦпаеоа;ژٔندٕروارDرٕروار|ЬыЮеоа;Ьсеоа;بۆموار|ЬыЦеоа;بودوار|Ьэачиеоа;برؠسوار|МсЮэЮоCо;جُمہ|ЬПеоа;بٹوار|ІХеоа;اَتھوار;آتھوار|20=Яч ЏЮ;ЦсЪйа ЬэаыЂР;اے ایم|Ър ЏЮ;ЦсЪйаЪФі;پی ایم|30=بی سی ایE;bc|سی ای;اے ڈی;ad|48=ЪчР;پٮ۪ٹھؠ
ur|پیر;سوموار|منگل|بدھ|جمعرات|جمعہ|ہفتہ|اتوار|20=قبل دوپہر;ق د|بعد دوپہر;ب د|30=قبل مسیح;bce|عیسوی;ce|48=پر|کو|5412=صبح میںC|51216=دوپہر میںE|51618=سہ پہر|51820=شام میںC|52004=رات میںC|60=آدھی رات|70=کو|90=سال
pa|ਸੋਮਵਾਰC;پیر|ਮੰਗਲਵਾਰD;منگل|ਬੁੱਧਵਾਰD;بُدھ|ਵੀਰਵਾਰC;جمعرات|ਸ਼ੁੱਕਰਵਾਰF;جمعہ|ਸ਼ਨੀਵਾਰDCਿੱਚਰਵਾਰG;ہفتہ|ਐਤਵਾਰB;اتوار|20=ਪੂ ਦੁ|ਬਾ ਦੁ|30=ਈ ਪੂ;ايساپورو|ਸੰਨ;ਈ ਸੰ;سں|5412=ਸਵੇਰੇ|51216=ਦੁਪਹਿਰੇ|51621=ਸ਼ਾਮੀਂD|52104=ਰਾਤੀਂC|60=ਅੱਧੀ ਰਾਤ|90=ਸਾਲ
fa|دوشنبه|سهشنبه|چهارشنبه|پنجشنبه|جمعه|شنبه|یکشنبه|20=قبلازظهر;ق ظ|بعدازظهر;ب ظ|30=ق مBد م|م;د م|413=ساعت|51=نیمهشب|5104=بامداد|5412=صبح|51213=ظهر;بعدازظهر|51319=عصر;بعدازچاشت|51924=شب|70=ساعت|90=سال
ps|دونۍBشنبه|سهشنبه;درېنۍ|چهارشنبه;څلرنۍ|پينځنۍ;پنجشنبه|جمعه|شنبه;اونۍ|یکشنبه;يونۍ|20=غ م|غ و|30=له میلاد وړاندې|م;ع پ|49=د|412=په|70=په|90=کال
ar|الاثنين|الثلاثاء|الأربعاء|الخميس|الجمعة|السبت|الأحد|20=صباحًا;ص|مساءً;م|30=ق م|م;ب م|49=في|51=منتصف الليل;في المساء|5103=ليلاً;ل|5306=في الصباح;فجرًا|5612=صباحًا;ص|51213=ظهرًا|51318=بعد الظهر|51824=مساءً|70=في|90=السنة
ckb|01=کانوونی دووەمی|شوباتی|ئازاری|نیسانی|ئایاری|حوزەیرانی|تەمووزی|ئابی|ئەیلوولی|تشرینی یەکەمی|تشرینی دووەمی|کانونی یەکەمی|11=دووشەممە|سێشەممە|چوارشەممە|پێنجشەممە|ھەینی|شەممە|یەکشەممە|20=ب ن|د ن|30=پێش زایین;bce|زایینی;ce|44=ھەم|428=ی|80=ی
he|01=בינוארD|בפברוארD|במרץ|באפרילD|במאי|ביוני|ביולי|באוגוסטD|בספטמברD|באוקטוברD|בנובמברD|בדצמברD|11=יום שניDב|יום שלישיDג|יום רביעיDד|יום חמישיDה|יום שישיDו|שבת;יום שבת|יום ראשוןDא|20=לפנה צ|אחה צ|30=לפנה ס;bce|לספירה;ce|44=ב|48=ה|בשעה|5306=לפנות בוקר|5612=בוקר;בבוקר|51216=צהריים;בצהריים|51618=אחר הצהרייםBה צ|51822=ערב;בערב|52203=לילה;בלילה|60=חצות|70=בשעה|90=שנה
yi|מאָנטיק|דינסטיק|מיטוואך|דאנערשטיק|פֿרײַטיק|שבת|זונטיק|20=פֿאַרמיטאָג|נאָכמיטאָג|30=bce|ce|44=טן|48=דעם
^f00 dz|јѲѢ;тџѠ јѲт ёјѢ|ѣྷт;тџѠ ѣྷт є|ѕѴѢ;тџѠ ѕѴѢ іѴ|ѦфѦ;тџѠ є ѦфѦ|ѦྤѺѓ;тџѠ ѦྤѺѓ є|щѲ;тџѠ щѲ ј|џླ;тџѠ џླ і|20=Ѧྔ ц|ѕྱѲ ц|30=bce|ce|48=ѦྐѢ;ѣѼ;њѼё;ј|џླ|415=ѦྤྱѲ;цѴ;тџѠ|440=њѺѦB|71=њѼё;цѴ|80=ѦྐѢ ј
^f00 bo|01=џླ і ёф єѼѠѲC1 њѺѦ|џླ і тщѲѦ єѠѲC2 њѺѦ|џླ і тѦѴј єѠѲC3 њѺѦ|џླ і іўѲ єѠѲC4 њѺѦ|џླ і ѣྔ єѠѲC5 њѺѦ|џླ і ёྲѴт єѠѲC6 њѺѦ|џླ і іёѴѓ єѠѲC7 њѺѦ|џླ і іѢྒྱё єѠѲC8 њѺѦ|џླ і ётѴ єѠѲC9 њѺѦ|џླ і іхѴ єѠѲC10 њѺѦ|џླ і іхѴ тхѲт єѠѲC11 њѺѦ|џླ і іхѴ тщѲѦ єѠѲC12 њѺѦ|11=џླ і;тџѠ џླ і|јѲт ёјѢ;тџѠ јѲт ёјѢ|ѣྷт є;тџѠ ѣྷт є|ѕѴѢ іѴ;тџѠ ѕѴѢ іѴ|є ѦфѦ;тџѠ є ѦфѦ|ѦྤѺѓ є;тџѠ ѦྤѺѓ є|щѲ ј;тџѠ щѲ ј|20=Ѧྔ ёྲѼ|ѕྱѲ ёྲѼ|30=ѦྤྱѲ ѣѼ ѦྔѼѓ|ѦྤྱѲ ѣѼ|41=ѣѼѠѲ|48=ѣѼ;ѠѲ|415=ѦྤྱѲ|440=њѺѦ
^1e80 vi|thѩ haiD2B 2|thѩ baD3B 3|thѩ tưD4B 4|thѩ nămD5B 5|thѩ sáuD6B 6|thѩ bУyD7B 7|cn;chѧ nhЭt|20=sa|ch|30=tcn|scn|48=ngày;giѝ|415=tháng;lúc|424=năm|5412=sáng|51218=chiсu|51821=tёi|52104=đêm|60=nѭa đêm|612=trưaB|71=lúc|80=giѝ|90=năm
^1e80 ig|mэndeC|tiuzdeeC|wenezdeeC|tээzdeeC|fraыdeeD|satэdeeC|ѥka;ѥbэchы ѥka;sэndeeC;mbэsы ѥka|20=n ѥtѥtѥ|n abalыFi|30=bceB|ce;ad|49=na|70=na|90=afэ
^1e80 yo|эjэ́ ajé;ɔjɔ́ ajé;ajé|эjэ́ ìsй́gun;ɔjɔ́ ìsɛ́gun;ìsй́gunEBɛ́gunE|эjэ́rúE;ɔjɔ́rúE|эjэ́bэE;ɔjɔ́bɔE|эjэ́ йtì;йtìB;ɛtìB;ɔjɔ́ ɛtì|эjэ́ àbámй́ta;ɔjɔ́ àbámɛ́ta;àbámй́taDɛ́taD|эjэ́ àìkú;ɔjɔ́ àìkú;àìkúC|20=àárэ̀Cɔ̀|э̀sán;ɔ̀sán|30=bce|ce;ad|49=ní|70=ní|90=эdún
^1e80 pcm|mэ́ndèD|tiúzdèC|wй́nй́zdèD|tэ́zdèD|fraídèD|sátэdèC|sэ́ndèD|20=fэ mэ́nin;fm|fэ ívnin;fi|30=bk;bjt|kiy;jt|49=fэ|70=fэ|90=yiй
^1380 chr|щхЯ;ФољѓщхЯ|єесТЦC|ѦТсТЦC|хЩсТЦC|ѧоЩжэїC|шѕо;Фољѓшѕо|цэЬ;ФољѓцэЬ|20=ьод|ђЯѱТїѢD|30=bceB|ce;ad|49=ФоТ|512=ьод|51224=ђЯѱТїѢ|612=ТЦ|70=ФоТ|90=ФѕјѴьїђТ
^c700 ko|월요Ѽ;월|화요Ѽ;화|수요Ѽ;수|목요Ѽ;목|금요Ѽ;금|토요Ѽ;토|Ѽ요Ѽ;Ѽ|20=오전|오후|30=bceB|ce;ad|41=년|월|44=Ѽ|48=초;시;분|5306=아침|5612=오전|51218=오후|51821=저녁|52103=밤|60=자정|612=정오|90=년
^10400 en|ѥѭљћѱD;ывьмЩF;mondayC|ёѵџћѱD;лЭцмЩF;tuesdayC|ѢѧљџћѱD;жЯьцмЩF;wednesdayC|єѻџћѱD;увщцмЩF;thursdayC|ѓѮѲћѱD;сщдмЩF;fridayC|ѕѨћѻћѱD;халвщмЩF;saturdayC|ѕѭљћѱD;хвьмЩF;sundayC|20=ѨѥB ѥ;аы|ѐѥB ѥ;йы|30=њ ђ;кп;bceB|Ѩћ;ам;ce;ad|413=at|512=morning;in the morning|51218=in the afternoon;afternoon|51821=in the evening;evening|52124=night;at night|60=midnight|612=noon;midday|70=at|90=year
^1780 km|ЅѐГђБ;ЅГђБ|ТЄђЂжК|ЖлВ|ЖђКРПђДЏзэD|ПлЀђК|ПхКэ|ТжБзЏђЙ|20=ЖђКйЀ|ЛђЄжЅ|30=ИлГ Ђ П;bce|Ђ П;ce|49=ГхИщфЄ|512=ЖђКйЀ;ГхЖсЛЖђКйЀ|51218=КПрЛ;ГхЖсЛКПрЛ|51821=ЛђЄжЅ;ГхЖсЛЛђЄжЅ|52124=ЙДы;ГхЖсЛЙДы|60=ТВђКжЏђК|612=АђЄуЏђКЄы|70=ГхИщфЄ|90=ІђГжц
^c00 te|иыЮеоаЂC|ЮЂЗгеоаЂD|ЬсЧеоаЂC|ЗсасеоаЂD|жсЕэаеоаЂE|жШпеоаЂC|ІЦпеоаЂC|30=ЕэарЪт;bce|Еэарж;ce|48=Еп|5612=ЉЦЯЂ|51218=ЮЧэЯойэШЂ|51821=иоЯЂФэаЂ|52106=аоФэап|60=ЅаэЧаоФэап|90=иЂеФэиаЂ
^c80 kn|иыЮеоаC|ЮЂЗгеоаD|ЬсЧеоаC|ЗсасеоаD|жсЕэаеоаE|жШпеоаC|ЭоШсеоаD|20=ЪтаэеойэШ|ЅЪаойэШ|30=Еэап Ът ЕовG|ЪэаиЕэФ жЕ;Еэап ж|48=иЮЯЕэЕц;Зц|аЂЦс|5612=ЬцгЗэЗц|51218=ЮЧэЯойэШ|51821=иЂМц|52106=аоФэап|60=ЮЧэЯаоФэапD аоФэап|70=аЂЦс|90=еаэз
^e00 th|ЧбЙЈбЙЗУьЗешI;ЈбЙЗУь;Ј|ЭбЇЄвУ;Э;ЧбЙЭбЇЄвУЗешI|ЧбЙОиИЗешF;ОиИ;О|ЧбЙОФЫбЪКДеЗешK;ОФЫбЪB|ШиЁУь;Ш;ЧбЙШиЁУьЗешH|рЪвУь;Ъ;ЧбЙрЪвУьЗешH|ЭвЗдЕТьB;ЧбЙЭвЗдЕТьЗешJ|20=ЁшЭЙрЗешТЇ|ЫХбЇрЗешТЇ|30=ЁшЭЙ Ъ ШEЄ Ш|Ъ Ш;Є Ш|48=ЧдЙвЗе;ЙвЬдЁвBЗе;Й;Зеш|рЧХв|5612=уЙЕЭЙрЊщв;ЕЭЙрЊщв|51213=уЙЕЭЙКшвТ;ЕЭЙКшвТ|51316=КшвТ|51618=уЙЕЭЙрТчЙ;ЕЭЙрТчЙ|51821=Єшэв|52106=ЁХвЇЄзЙ|60=рЗешТЇЄзЙ|612=рЗешТЇ|70=рЧХв|80=ЙвЬдЁв;Й|ЙвЗе|ЧдЙвЗе|90=Ле
^b80 ta|ФпЙэЕгэDB|КцеэеоЯэDB|ЪсФЩэCB|епЯодЩэDB|ецгэгпDB|КЩп;К|ОоЯпбсDB|20=ЮсбэЪЕвэ|ЪпбэЪЕвэ|30=Ъъ К Юс;Еп Юс|Ъъ К;Еп Ъп|49=ЅЩэбс|5305=ЅФпЕовш|5512=Еовш|51214=ЮФпЯЮэ|51416=ЪпбэЪЕвэ|51618=Юовш|51821=ЅШэФп Юовш|52103=Їаес|60=Шгэгпаес|612=ШУэЪЕвэ|70=ЅЩэбс|90=ІУэПс
^1080 ka|ѝѠѨѐёѐїјC|ѡѐћѨѐёѐїјC|ѝїѮѨѐёѐїјC|ѮѣїѨѐёѐїјC|ўѐѠѐѡљєѕјC|ѨѐёѐїјC|љѕјѠѐC|20=ѨѣѐѓѦєћѓє|ѨѣѐѓѦ Ѩєћѓєђ|30=ѫѕ Ѭ;ѩѕ єѠѐћѓє|ѩѕ єѠѐ;ѐѮ Ѭ|5512=ѓјњјїCѐC|51218=ќѐѨѣѐѓѦєѕѡIјG|51821=ѡѐѦѐћѝѡFC|52105=ѦѐћјїCєC|60=ѨѣѐѦѐћєѡG|612=ѨѣѐѓѦєѡFE|90=Ѭєњј
hy|երկուշաբթիC|երքBեքշաբթի|չրք;չորեքշաբթի|հնգ;հինգշաբթի|ուրբաթC|շբթ;շաբաթ|կիրակիC|20=կեսօրից առաջ;կա|կհ;կեսօրից հետո|30=մ թ ա|մ թ|48=ին|թ|56=գիշերվաEըE|5612=առավոտյանF|51218=ցերեկվաEըE|51824=երեկոյանE|60=կեսգիշերինH|612=կեսօրինE|70=թ|80=ին|90=տարի
^1200 am|аኞ|ЛክаኞC|Шѡዕ|АЙе|ዓЭѥ|хዳМ|እБድ|20=ጥዋѵ|ከаዓѵ|30=ዓ ዓ|ዓ Н|56=ѠЌЊѵ;ЌЊѵ|5612=ጥዋѵ|51218=ከаዓѵ|51824=ѠНнѵ;Ннѵ|60=እኩЈ ЌЊѵ|612=рѵЭ|90=ዓИѵ
^d80 si|угєЯя|ЅПфлєряЯяC|жЯяЯя|жълфуъдЭђбъЯяF|уђКєляЯяD|уљбуєляЯяC|ЉлђЯя|20=дљ р|д р|30=дќдљ;Кълђ ді|дќ кє;Кълђ р|412=Яђб|51=иѐЯђкиЧ дує|5106=дябъЯл|5612=ЋЯњ|51214=Ярнъ|51418=фру|51824=лё|60=иѐЯђки|612=иаъкяфъбк|70=Яђб|90=рлътк
^d00 ml|ФпЙэЕѾEгодэК|КъеэеодэКE|ЬсЧѻCШодэК|еэЯододэКEЂ|ецгэгпЯодэКF|жШпЯодэКC|ОоЯѼCбодэК|30=ЬпипЇD|ипЇ;ЎСп|48=Шэ|5306=ЪсвѼКэКц|5612=аоепвц|51214=ЉКэКЯэЕэЕэ|51415=ЉКэКФпапОэОэ|51518=ешЕсШэШчаЂ|51819=иШэЧэЯ|51903=аоФэап|60=ЅѼЦэЧаоФэап|612=ЉКэК|90=еѼзЂ
^5300 ja|月 曜 日 のE;月|火 曜 日 のE;火|水 曜 日 のE;水|木 曜 日 のE;木|金 曜 日 のE;金|土 曜 日 のE;土|日 曜 日 のE;日|20=ш 前|ш 後|30=西 暦 紀 元 前;紀 元 前|西 暦 紀 元C|41=年|44=日|48=秒;時;分|412=の|434=月|5412=朝|51216=昼|51619=夕 方|51923=夜|52304=夜 中|60=真 夜 中|612=正 ш|90=年
^6700 yue|週 一;星 П 一;周 一|週 二;星 П 二;周 二|週 三;星 П 三;周 三|週 四;星 П 四;周 四|週 五;星 П 五;周 五|週 六;星 П 六;周 六|週 日;星 П 日;周 日|20=上 晝B昼B午|下 晝B昼B午|30=西 元 前;公 元 前|西 元;公 元|41=年|44=日|48=點;点;時;时|434=Ј|55=凌 晨|5508=清 晨|5812=Н 早|51213=中 午|51319=下 晝B昼|51924=夜 晚|60=午 夜|90=年
^9000 zh|б 一;星 期 一;周 一;mon|б 二;星 期 二;周 二;tue|б 三;星 期 三;周 三;wed|б 四;星 期 四;周 四;thu|б 五;星 期 五;周 五;fri|б 六;星 期 六;周 六;sat|б 日;星 期 日;周 日;sun|20=上 午|下 午|30=西 元 前;公 元 前;bce|西 元;公 元;ce|41=年|44=日|48=時;时|434=月|55=凌 晨|5508=清 晨;早 上|5812=上 午|51213=中 午|51319=下 午|51924=晚 上|60=午 夜|90=年
^980 mni|ШпЂХьЕоЬо;mon|вшЬоЕЪыЕЪо;tue|ЯмсЮжЕшжо;wed|жЗывжчШ;thu|ЇаоЇ;fri|ХоЂМ;sat|ШыЂЮоЇМпЂ;sun|20=ШсЮоЂ;Џ ЏЮ|Ъп ЏЮ|30=Ьп ип Ї;Жу ЮЮоЂ;bce|ип Ї;Жу ЮФсЂ;ce|48=Цо|Зр|70=Зр
^980 as|иыЮЬоѰC|ЮЙэЗвЬоѰE|ЬсЧЬоѰC|ЬуйиэЪФпЬоѰCзэЪФпЬоѰHC|жсЕэѰЬоѰE|жШпЬоѰC|ѰЬп;ЦчГЬоѰC|20=ЪтѰэЬойэШHУ|ЅЪѰойэШFУ|30=ЖэѰрЃ ЪтЃ|Кп Ї;ЖэѰрЃ|49=at|70=at|90=ЬЛѰ
^980 bn|иыЮЬоаC|ЮЙэЗвЬоаE|ЬсЧЬоаC|ЬуйиэЪФпЬоаHCзэЪФпЬоа|жсЕэаЬоаE|жШпЬоаC|аЬпЬоаC|20=ЪтаэЬойэУ|ЅЪаойэУ|30=ЖэапиэПЪтаэЬDЃЪтЃ|ЖэапзэПоЬэЦDЃ;ЖузэПоЬэЦ|49=Џ|5406=ЭыаЬчвоЯмC|5612=иЕовЬчвоЯмD|51216=ЦсЪсаЬчвоЯмE|51618=ЬпЕов|51820=иШэЧэЯоЬчвоЯмG|52004=аоФэапЬчвоЯмF|70=Џ|90=ЬЛа
^11100 ccp|ХЧПдНТдH|ПЧЁЉЧУдНТдN|НЪЖдНТдH|НгТШХЪЛдНТдP|ХЪЇдЇЮТдНТдP|ХЧКШНТдH|ТЧНШНТдH|30=ЈгТШЌдБдЛЫТдНЧNЧЛЫТдНЛдИЧ|ЈгТШЌдБЛдИЧ|5406=ЛЧЖгРЃПЧУгРЬ|5612=НЬКгРЬ|51216=ИШНЪЎгР|51618=НЬУгРЬ|51820=ХЎЧКгР|52004=ТЬЖд
^e80 lo|ЧбЙЈбЙ;ЈбЙ|ЭбЇЄвЙ;ЧбЙЭбЇЄвЙ|ЧбЙОиД;ОиД|ЧбЙОаЫбД;ОаЫбД|ЪиЁ;ЧбЙЪиЁ|рЪлв;ЧбЙрЪлв|ЭвЗдД;ЧбЙЭвЗдД|20=ЁшЭЙЗшнЇ|ЫмбЇЗшнЇ|30=ЁшЭЙ Є Ъ|ЍиЁ Є Ъ;Є Ъ|48=тСЇ;ЧдЙвЗе;ЙвЗе|5512=рЊлщв;ЕЭЙрЊлщв|51216=ЪЧвЍ;ЕЭЙКшвЍ|51620=сХЇ;ЕЭЙсХЇ|52005=ЕЭЙЁвЇЄзЙ;ЁвЇЄзЙ|60=ЗшнЇЄзЙ|612=ЗшнЇ;ЕЭЙЗшнЇ|80=тСЇ|ЙвЗе|ЧдЙвЗе|90=Ле
^1000 my|АДЄкйМЬ|СЄкйЂЫ|ЗЯВйГПаи|ЀмЬОЕАби|ОбЬЀмЬ|ЅДб|АДЄкйЂДнб|20=ДжДЀк|ЊДб|30=ИЮЅЮСЮиD|СВбЮ;ЅЮСЮи|44=ЛЀк|512=ДжДЀк|51216=ДбзМКк|51619=ЊДб|51924=Њ|60=ОДкиЁбЫЄкКж|612=ЙнДкиАЊзк|90=ДоЅк
^1000 shn|ѸѼк;НѼкиѸѼк;mon|ѵѢѼки;НѼкиТЄкиѵѢѼки;tue|НѼкиЕЯАкႉ;ЕЯАкႉ;wed|ѽАки;НѼкиѽАки;thu|ОЯѵки;НѼкиОЯѵки;fri|ОНк;НѼкиОНк;sat|НѼкиТႃиАЭАкႉ;АЭАкႉ;sun|20=АѸ;АнѼкႈѸНкႉ|АнѼкႈМႃႈ;АМ|30=ЕЮႇѸЮႇТЮиF|ѸЮႇТЮи;ТбႇАЮႇ|90=ЕЮ
^1c00 sat|њћѮB;mon|ѵџўѮB;tue|ѥџѹќѩѱC;wed|ѥџѹѨѫѤD;thu|ѡџѹѨѩѢC;fri|ѧѩѦѩѢB;sat|ѥѤѸќѮC;sun|20=ѥѮћџќ|ѧѤѫџѹ|30=ѵѤ ѥѤ ѤE;bce|ѤѥѣѤ;ce
^1e100 hnj|ЈЦ;mon|ІШа;tue|ЗЄФаЦ;wed|ЙФбШ;thu|БФбШ;fri|ЊЧг;sat|ЎФв;sun|30=МІЪ|ce
^1400 csw|дᓂ ЊᔭᒥЦЁѮᓯѳФ|ᓃᓱѮᓯѳФ|ЋбЦѕИУ|дᓂЋбЦѕИУ|ѫѳШ ᒫюᓇЍѮᓯѳФ|ᒫюᓇЍѮᓯѳФ|ЊᔭᒥЦЁѮᓯѳФ|20=Њᒼ;Ёᒼ|вᒼ|30=bce|ce
^10480 osa|ѡј͘Ѭј Ѭјѡћ͘ѧѣ|ѡј͘Ѭј ѷџѵѪ͘Ѭј|ѡј͘Ѭј ѷџѵјќѣ|ѡј͘Ѭј ѷџѰѪѬј|ѡј͘Ѭј Ѱј ѵјѲј ѻѣ͘|ѡј͘Ѭј ѪѤјѸџ ѣ͘Ѥџ|ѡј͘Ѭј ѷјѤј͘ѰјѤѣ|30=bce|ce
^a500 vai|ꗳꗡꘉ;tɛɛnɛɛ|њўњ;talata|щўђ;alaba|щФцѢ;aimisa|щФрѮ;aijima|лЬг;siɓiti|ўье;lahadi|30=bce|ce
ug|دۈشەنبەB|سەيشەنبەB|چارشەنبەB|پەيشەنبەB|جۈمەB|شەنبەB|يەكشەنبەB|20=چۈشتىن بۇرۇن;چ ب|چۈشتىن كېيىن;چ ك|30=bce|مىلادىيە
^b00 or|иыЮЬоаC|ЮЙэЗгЬоаE|ЬсЧЬоаC|ЗсасЬоаD|жсЕэаЬоаE|жШпЬоаC|аЬпЬоаC|20=ЪтаэЬойэШ|ЅЪаойэШ|30=bceB|ce;ad|48=Роач|90=Ьаэз
el|δευτέραC|τρίτηC|τετάρτηC|πέμπτηC|παρασκευήC|σάββατοC|κυριακήC|20=π μ|μ μ|30=π χBκ χ|μ χ;κχ|49=στισ|5412=το πρωί;πρωί|51217=το μεσημέρι;μεσημέριE|51720=το απόγευμα;απόγευμαD|52004=το βράδυ;βράδυ|70=στισ|90=έτοσ
^1300 ti|ሰኑይB|ሰሉስB;ሠሉስ|ረቡዕB|ኃሙስ;ሓሙስB|ዓርቢB|ቀዳምB|ሰንበትB|20=ንЉሆ ሰዓተ;ቅድመ эርቂ መዓልቲ;ቅ эር መዓBቀ|ድሕር ሰዓት;ድ ቀ;ደሕረ эርቀ መዓልቲB эር መዓ|30=ዓ ዓ;ቅ ል ክ|ድ ል ክ;ዓ ም|49=ሰዓት|70=ሰዓት|90=ዓመት
syr|01=ܒܟܢܘܢ ܒFܐܚܪܝܐ|ܒܫܒܛ|ܒܐܕܪ|ܒܢܝܣܢ|ܒܐܝܪ|ܒܚܙܝܪܢ|ܒܬܡܘܙ|ܒܐܒ|ܒܐܝܠܘܠ|ܒܬܫܪܝܢ ܩܕܡܝܐGܐ|ܒܬܫܪܝܢ ܒGܐܚܪܝܐ|ܒܟܢܘܢ ܩܕܡܝܐFܐ|11=ܬܪܝܢܒܫܒܐD|ܬܠܬܒܫܒܐC|ܐܪܒܥܒܫܒܐD|ܚܡܫܒܫܒܐC|ܥܪܘܒܬܐC|ܫܒܬܐ|ܚܕܒܫܒܐB|20=ܩܛ|ܒܛ|30=ܩܡ;ܩܕܚ|ܫܡ;ܕܚ|44=ܒ|49=ܒܫܥܬܐ|70=ܒܫܥܬܐ
^a180 ii|Џꋍ;Џꊂꋍ|Џꑍ;Џꊂꑍ|Џꌕ;Џꊂꌕ|Џꊂі;Џі|Џꊂꉬ;Џꉬ|Џꊂꃘ;Џꃘ|ꑬЏꑍB|20=ꎸꄑ|ꁯꋒ|30=ꃅꋊꂿ|ꃅꋊꊂ|41=ꈎ|44=ꑍ|434=Ъ
nqo|ߞߐ߬ߓߊ߬ߟߏ߲D|ߞߐ߬ߟߏ߲D|ߞߎߣߎ߲ߟߏ߲C|ߓߌߟߏ߲C|ߛߌ߬ߣߌ߲߬ߟߏ߲D|ߞߍ߲ߘߍߟߏ߲D|ߞߊ߯ߙߌߟߏ߲D|20=ߛ|ߥ|30=ߌߛ ߡ ߢߍ߫|ߌߛ ߡ ߞߐ߫
^2d00 shi|аѢяаљC;aynasC|аљщяаљC;asinasC|анѕаљC;akṛasC|анѡаљC;akwasC|љщюѡаљ;аљщю;asimwasD|аљщйѢаљD;asiḍyasD|аљаюаљC;asamasC|20=ќщмаѡќ;tifawt|ќазггѡаќ;tadggwat|30=заф;daɛ|змф;dfɛ
^2d00 zgh|аѢяаљC|аљщяаљC|анѕаљC|анѡаљC|аљщюѡаљD|аљщйѢаљD|аљаюаљC|20=ќщмаѡќ|ќазггѡаќ|30=заф;bce|змф;ce`;

/** The order of all-number dates, for each locale that differs from the one it falls back to. A language that is not listed has DMY. */
export const ORDER_TABLE: string = `DMY bal-Latn ca-ES-valencia en-001 en-150 en-AE en-AG en-AI en-AT en-AU en-BB en-BE en-BM en-BS en-BW en-BZ en-CC en-CH en-CK en-CM en-CX en-CY en-CZ en-DE en-DG en-DK en-DM en-EE en-ER en-ES en-FI en-FJ en-FK en-FM en-FR en-GB en-GD en-GE en-GG en-GH en-GI en-GM en-GS en-GY en-HK en-HU en-ID en-IE en-IL en-IM en-IN en-IO en-IT en-JE en-JM en-KE en-KI en-KN en-KY en-LC en-LR en-LS en-LT en-LV en-MG en-MO en-MS en-MT en-MU en-MV en-MW en-MY en-NA en-NF en-NG en-NL en-NO en-NR en-NU en-NZ en-PG en-PK en-PL en-PN en-PT en-PW en-RO en-RW en-SB en-SC en-SD en-SG en-SH en-SI en-SK en-SL en-SS en-SX en-SZ en-TC en-TK en-TO en-TT en-TV en-TZ en-UA en-UG en-VC en-VG en-VU en-WS en-ZM en-ZW ks-Deva se-FI sv-AX sv-FI zh-Hans-HK zh-Hans-MO zh-Hans-SG zh-Hant-HK zh-Hant-MO
MDY blo ceb chr ee en es-PA es-PR fil iu ks lkt om or sd-Deva ti xh zu
YMD aa ab af an ann apc arn bal bew bgc bgn bho blt bo bqi bss bua byn cad cch ce cho cic ckb co cop csw cu cv dv dz en-CA en-JP en-SE en-ZA eo eu fa fr-CA frr gaa gez gn gv hnj hu ii io ja jbo jgo kaa kaj kcg kek ken kl ko kpe kw la lij lmo lrc lt ltg lzz mdf mg mgo mhn mic mn moh mus mww myv mzn nds ne nqo nr nso nv ny oc oka osa pap pi pis pms prg ps quc raj rhg rif rw sah sd sdh se sgs shn si sid skr sma smj sms sn ss ssy st suz sv szl tig tn tok tpi trv trw ts tyv ug ve vmw vo wa wae wal wbp yue za zh`;

/** Languages below modern coverage with a full month name that is a modern language's name for another month. */
export const RIVAL_LANGUAGES: string = `mfe`;
