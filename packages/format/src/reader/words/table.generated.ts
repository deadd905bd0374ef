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

/** A row for each language of the table of months, with groups of packed keys. A group starts with the digit of its kind, its value and `=`, or else has the next value of the same kind, from Monday on. A part of the day from 18 to 24 o’clock has the value 1824. The last cell has the order of all-number dates, unless that is DMY. */
export const WORD_TABLE: string = `mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|MDY
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
ntɛnɛC;mon|tueAarataC|wed;arabaC|thu;alamisaC|jumaC;fri|sibiriCAat|sun;kariC|30=j c ɲɛ;bce|ni j c;ce|
mon;litininC|tueAalataC|wed;larabaC|thu;alhamisC|jumma aC;fri|sat;asabarC|sun;lahadiC|20=sfAafiya|ymAamma|30=k h yC;bce|ce;bhaiA h y|49=da;a|70=da;a|90=shekara|
mon;isninC|tue;selasaC|wed;rabuC|thu;khamisC|jumaatC;fri|satBbtuC|sun;ahdBad|20=pg|ptg|30=s m;bce|tm;ce|49=pada|51=tengah malam;pagi|5112=pagi|51214=tengah hari|51419=petang|51924=malam|70=pada|90=tahun|
seninC|selasaC|rabuC|kamisC|jumatC|sabtuC|mingguC|30=smAeu|m;eu|49=pukul|510=pagi|51015=siang|51518=sore|51824=malam|60=tengah malam|612=tengah hari|70=pukul|90=tahun|
seninC|selasaC|rabuC|kamisC|jumatC|sabtuC|ahdBad|20=isuk|wengi|30=smAeu|m;eu|49=ing|70=ing|90=taun|
senénC|salasaC|reboC|kemisC|jumaahC|saptuC|mngAinggu|30=sm|m|49=jam|70=jam|
maandagB|dinsdagB|woensdagB|donderdagB|vrijdagB|zaterdagB|zondagB|30=v g jBchr|n chr;g j|49=om|56=s nachts;nacht|5612=s ochtends;ochtend|51218=s middags;middag|51824=s avonds;avond|60=middernacht|70=om|90=jaar|
maandagB|dinsdagB|woensdagB|donderdagB|vrydagB|saterdagB|sondagB|20=vm|nm|30=v g jBc|n c;g j|413=om|55=nag;die nag|5512=oggend;die oggend|51218=middag;die middag|51824=die aand;aand|60=middernag|70=om|90=jaar|YMD
montagB|dienstagB|mittwochB|donnerstagB|freitagB|samstagB|sonntagB|20=vorm|nachm|30=v u zBchr|u z;n chr|48=uhr|um|55=nachtsE|5510=morgens|51012=vormittagsID|51213=mittagsF|51318=nachmittagsJE|51824=abendsE|60=mitternacht|70=um|80=uhr|90=jahr|
määntigB|ziischtigB|mittwuchB|dunschtigB|friitigB|samschtigB|sunntigB|20=vormittagD;am vormittag|namittagC;am namittag|30=v chr|n chr|55=znacht;nacht|5512=morge;am morge|51214=zmittag;mittag|51418=namittag;am namittag|51824=zaabig;aabig|60=mitternacht|
måndagCB|tysdagCB|onsdagCB|torsdagCB|fredagCB|laurdagCB|søndagCB|20=formiddagA m|ettermiddagA m|30=fvtA kr|evtA kr|415=kl|56=på natta;natt|5610=på morgonen;morgonD|51012=på formiddagen;formiddagD|51218=på ettermiddagen;ettermiddagF|51824=på kvelden;kveld|60=midnattD|70=kl|kl|90=år|
mandagC|tirsdagC|onsdagC|torsdagC|fredagC|lørdagCB|søndagCB|30=fvtA kr|evtA kr|49=kl|56=på natten;natt|5610=på morgenen;morgenD|51012=på formiddagen;formiddagD|51218=på ettermiddagen;ettermiddagF|51824=på kvelden;kveld|60=midnattD|70=kl|90=år|
mandagC|tirsdagC|onsdagC|torsdagC|fredagC|lørdagC|søndagC|30=fvtA kr|evtA kr|49=kl|56=på natten;natt|5610=på morgenen;morgenD|51012=på formiddagen;formiddagD|51218=på ettermiddagen;ettermiddagF|51824=på kvelden;kveld|60=midnattD|70=kl|90=år|
mandagC|tirsdagDC|onsdagC|torsdagDC|fredagC|lørdagC|søndagC|30=f v tBkr|v t;e kr|48=den|kl|55=om natten;nat|5510=om morgenen;morgen|51012=om formiddagen;formiddag|51218=om eftermiddagen;eftermiddag|51824=om aftenen;aften|60=midnat|70=kl|90=år|
måndagC|tisdagC|onsdagC|torsdagDC|fredagC|lördagC|söndagC|20=förmiddagAmA m|emAftermiddagA m|30=f v tBkr|v t;e kr|415=kl|55=på natten;natt|5510=på morgonenG;morgon|51012=på förmiddagenG;förmiddagD|51218=på eftermiddagenI;eftermiddagF|51824=på kvällen;kväll|60=midnatt|70=kl|kl|90=år|YMD
ponedeljekC|torekC|sredaC|četrtekC|petekC|sobotaC|nedeljaC|20=dopoldneC|popoldneC|30=pr n štCkr|po n štCkr|49=ob|5610=zjutrajD;jutroC|51012=dopoldneFanC|51218=popoldneFanC|51822=zvečerD;večerC|52206=ponoči;noč|60=polnočD;opolnočiE|612=poldneD;opoldneE|70=ob|90=leto|
pondelokB|utorokB|stredaB|štvrtokB|piatokB|sobotaB|nedeľaB|20=dopoludnia|odpoludnia|30=pred n lEkr|po kr;n l|49=o|5409=ráno|5912=dopoludnieIaE|51218=popoludníHieE|51822=večer|52204=v noci;noc|60=polnocD;o polnociF|612=poludnieC;napoludnieE|70=o|90=rok|
pondělíB|úterýB|středaB|čtvrtekB|pátekB|sobotaB|neděleB|20=dopoledneC|odpoledneC|30=př n l|n l|49=v|5409=ránoA|5912=dopoledneC|51218=odpoledneC|51822=večerC|52204=v nociC;noc|60=půlnocD|612=poledneC|70=v|90=rok|
ponedjeljakC|utorakC|srijedaC|četvrtakC|petakC|subotaC|nedjeljaC|30=pr n eCkr|po kr;n e|41=u|5412=ujutro|51218=poslije podneBpodne|51821=navečer|52104=noću|60=ponoć|612=podne|70=u|90=godina|
poniedziałekC|wtorekB|środaB|czwartekC|ptAiątek|sobotaC|niedzielaE|30=p n e;bce|n e;ce|5610=rano|51012=przedpołudnieE południem|51218=popołudnieB południu|51821=wieczórEorem|52106=w nocy;noc|60=północ;o północy|612=w południe;południe|90=rok|
pyńdziałek|wtorek|strzoda|sztwortek|piōntek|sobota|niydziela|20=do połedniŏ|po połedniu|30=bce|ce|YMD
lu kutan|mar kutan|mer kutan|jue kutan|vier kutan|sab kutan|do kutan|20=eq ela|ewu|30=bce|ce|YMD
lundì|mardì|mercoldì|sgiovedì|venerdì|sabet|domenega|20=del matin|de sira|30=bce|ce|YMD
lunedìC|martedìC|mercoledìC|giovedìC|venerdìC|sabatoC|domenicaC|30=a e vBc|e v;d c|48=ore|alle|56=notte;di notte|5612=mattina;di mattina|51218=pomeriggio;di pomeriggioAel pomeriggio|51824=sera;di sera|60=mezzanotte|612=mezzogiorno|70=ore;alle|90=anno|
lunesC|martesC|miércolesC|juevesC|viernesC|sábadoC|domingoC|30=a e cBc|e c;d c|48=las|a|428=de|56=madrugada;de la madrugada|5612=de la mañana|51220=tarde;de la tarde|52024=noche;de la noche|612=mediodíaA;del mediodía|70=las;a|90=año|
lunsC|martesC|mércoresC|xovesC|venresC|sábadoC|domingoC|30=a e cBc|e c;d c|428=de|56=madrugada;da madrugada|5612=da mañá|51213=mediodía;do mediodía|51321=tarde;da tarde|52124=noite;da noite|60=medianoite;da noite|90=ano|
segunda feiraGC|terça feiraEC|quarta feiraFC|quinta feiraFC|sexta feiraEC|sábadoC|domingoC|20=manhã;da manhã|tarde;da tarde|30=aecA e cBc|ecA c;d c|49=às|428=de|56=madrugada;da madrugada|5612=manhã;da manhã|51219=tarde;da tarde|51924=noite;da noite|60=meia noite|612=meio dia|70=às|90=ano|
dlAilluns|dtAimarts|dimecresAc|djAijous|dvAivendres|dsAissabte|diumengeAg|30=aecAc|ec;dc|48=les|a|424=del|56=matinada|5612=matí|51213=migdia|51319=tarda|51921=vespre|52124=nit|60=mitjanit|70=les;a|90=any|
diluns|dimars|dimècres|dijòus|divendres|dissabte|dimenge|30=bce|ce|48=seg;h|82=seg|YMD
llunesC|martesC|miércolesC|xuevesC|vienresC|sábaduC|dominguC|20=mañana;de la mañana|tarde;de la tarde|30=edcA c|dcA c|48=les|a|424=de|70=les;a|
lunesC|martesC|miércolesC|juevesC|viernesC|sábadoAab|domingoC|30=aceA d|ec;d c|90=wata|
lunesC|martesC|miyerkulesC|huwebesC|biyernesC|sabadoC|domingoC|30=bceB|ce;ad|49=sa|70=sa|MDY
lunesC|martesC|miyerkulesC|huwebesC|biyernesC|sabadoC|linggoC|30=bceB|ce;ad|49=nang|56=umaga;ng umaga|5612=madaling araw|51216=ng hapon;hapon|51618=ng gabi;gabi|51824=ng gabi;gabi|60=hatinggabi|612=tanghaling tapat|70=nang|90=taon|MDY
lundiC|mardiC|mercrediC|jeudiC|vendrediC|samediC|dimancheC|20=matinC|soir|30=av j cAec|ec;ap j c|48=s;min;h|413=à|54=matin;du matinFAe la nuit|5412=matinC;du matinF|51218=de l après midiG m;après midiB m|51824=soir;du soir|60=minuitC|612=midi|70=à|90=année|
lundiC|mardiC|mercrediC|jeudiC|vendrediC|samediC|dimancheC|30=av j cAec|ec;ap j c|48=h|à|60=minuit|612=midi|70=à|
lunedíC|mardíC|mercurdíC|jovedíC|venerdíC|saturdíC|soledíC|20=ante midí|pos midí|30=a e cBc|e c|48=h|ye|70=ye|
lunediC|martediC|mercuridiC|jovediC|venerdiC|sabbatoC|dominicaC|30=aecA chr|p chr;ec|44=de|48=le|a|70=a|
lundoB|mardoB|merkredoB|ĵaŭdoB|vendredoB|sabatoB|dimanĉoB|20=atm|ptm|30=a n eBk|p k;n e|44=a|48=la;h;de|413=je|70=je|YMD
ataasinngorneqC|marlunngorneqC|pingasunngorneqC|sisamanngorneqC|tallimanngorneqC|arfininngorneqC|sapaatC|30=bce|ce|YMD
maandag|dingsdag|middeweken|dunnersdag|freedag|sünnavend|sünndag|30=bce|ce|415=klockB|71=klockB|YMD
mánadagurC|týsdagurC|mikudagurC|hósdagurC|fríggjadagurC|leygardagurC|sunnudagurC|30=f o tíðrBkr|o tíðr;e kr|49=kl|70=kl|
mánudagurC|þriðjudagurC|miðvikudagurC|fimmtudagurC|föstudagurC|laugardagurC|sunnudagurC|20=f h|e h|30=f l tBkr|l t;e kr|49=kl|56=nótt;að nóttu|5612=morgunn;að morgni|51218=síðdegis;eftir hádegi|51824=kvöld;að kvöldi|60=miðnætti|612=hádegi|70=kl|90=ár|
esmaspäevA|teisipäevA|kolmapäevA|neljapäevA|reedeA|laupäevA|pühapäevA|20=e k|p k|30=ekrA m a|pkr;m a j|49=kell|5512=hommikulF|51218=pärastlõunalK|51823=õhtulD|52305=ööselB|60=kesköölF|612=keskpäevalH|70=kell|90=aasta|
luniC|marțiC|miercuriC|joi|vineriC|sâmbătăC|duminicăC|30=î hrBe n|e n;d hr|49=la|5512=dimineața|51218=după amiaza|51822=seara|52205=noaptea|60=miezul nopții;la miezul nopții|612=la amiază;amiază|70=la|90=an|
pirmdienaE|otrdienaD|trešdienaE|ceturtdienaG|piektdienaF|sestdienaE|svētdienaE|20=priekšpusdienāMaG|pēcpusdienāJaGD|30=p m ē|m ē|41=gadaA|5612=rīts;no rīta|51218=pēcpusdienāJaG|51823=vakarāEs|52306=naktīDs|60=pusnaktīGs|612=pusdienlaikāKsD|90=gads|
hétfőA|keddA|szerdaC|csütörtökB|péntekA|szombatC|vasárnapA|20=de|du|30=i e|i sz|5406=hajnal|5609=reggel|5912=délelőttAe|51218=délutánAu|51821=este|52104=éjjel|60=éjfél|612=dél|90=év|YMD
pztAazartesi|saliC|çarşambaC|perşembeC|cumaC|cumartesiAmt|pazarC|20=öö|ös|30=mö;iö|ms;is|5611=sabah|51112=öğleden önce|51218=öğleden sonra|51819=akşamüstü|51921=akşam|52106=gece|60=gece yarisi|612=öğle|90=yil|
01=urtarrilaren|otsailaren|martxoaren|apirilaren|maiatzaren|ekainaren|uztailaren|abuztuaren|irailaren|urriaren|azaroaren|abenduaren|11=astelehenaAl|astearteaAr|azAsteazkena|ostegunaAg|ostiralaAr|lrAarunbata|igandeaB|30=o a a;k a|o a;k o|41=urteko;e|44=a|48=ko|440=ren|56=goizaldekoHaGD|5612=goizekoDa|51214=eguerdikoGaF|51419=arratsaldekoJaF|51921=iluntzekoGaF|52124=gauekoCa|60=gauerdia|90=urtea|YMD
prAirmadienis|antradienisB|trečiadienisB|ktAetvirtadienis|pnAenktadienis|štAeštadienis|skAekmadienis|20=priešpietB p|popietC|30=pr m eCkr|po kr;mūsų eroje|41=m|412=d|56=naktis|5612=rytas|51218=popietė;diena|51824=vakaras|60=vidurnaktis|612=vidurdienis;perpiet|70=d|90=metai|YMD
hën;e hënë|mar;e martë|mër;e mërkurë|enjA enjte|pre;e premte|sht;e shtunë|e diel;die|20=paraditeA d;e paradites|pasdite;m d;e pasdites|30=p kBe s|mb k;e s|49=në|54=natë;e natës|5409=mëngjes;e mëngjesit|5912=paradite;e paradites|51218=pasdite;e pasdites|51824=mbrëmje;e mbrëmjes|60=mesnatë;e mesnatës|612=mesditë;e mesditës|70=në|90=vit|
llun;dydd llun|maw;dydd mawrth|mer;dydd mercher|iau;dydd iau|gwenC;dydd gwener|sad;dydd sadwrn|sul;dydd sul|20=yb|yh|30=cccB|oc;cycy|49=am|512=y bore;bore|51218=y prynhawn;prynhawn|51824=yr hwyr|60=canol nos|612=canol dydd|70=am|90=blwyddyn|
lun;dy lun|mth;dy meurth|mhr;dy merher|yow;dy yow|gwe;dy gwener|sad;dy sadorn|sul;dy sul|30=rc|ad|YMD
lun|meurzhC|merc herC|yaou|gwenerC|sadornC|sul|21=g m|30=aakA raok j k|goude j k;ak|49=da|70=da|
lönescC|mertescD|mercuiD|jöbiaC|vëndresC|sabedaC|domëniaC|30=dan g c|ad|49=dales|424=dl|70=dales|
lunesdì|mätesdì|mäcordì|zeuggia|venardì|sabbo|domenega|30=bce|ce|424=do|YMD
luniC|martiC|mèrcoreAer|zobaC|vènareC|saboC|doménegaC|30=v e cBc|e c;d c|
lunisC|martarsC|miercusC|joibeC|vinarsC|sabideC|domenieC|20=a|p|30=pdc|ddc|44=di|424=dal|
pos;chiposi|pir;chipiri|tat;chitatu|nai;chinai|sha;chishanu|sabuduC|diminguC|30=ac|ad|428=de|
sigunda feraC|tersa feraC|kuarta feraC|kinta feraC|sesta feraC|sábaduAab|duminguC|30=akAek|ek;dk|428=di|
nihiku noolempwa|namaanli|namararu|namaxexe|namathanu|esaabadu|ettiminku|20=vaasisu|makaaripi|30=bce|ce|YMD
siku ya kwanza;kwa;jumatatu|siku ya pili;pil;jumanne|tat;siku ya tatu;jumatano|siku ya ine;ine;alhamisi|tan;siku ya tanu;ijumaa|sitBku ya sita;jumamosi|yen;siku ya yenga;jumapili|20=ya asubuyi;asubuhi|ya muchana;mchana|30=kk;bce|ce;bk|49=saa|5407=alfajiri|5712=asubuhi|51216=mchana;alasiri|51619=jioni|51904=usiku|60=saa sita za usiku|612=saa sita za mchana;adhuhuri|70=saa|90=mwaka|
jumatatuAtt|jumanneAnn|jumatanoAtn|alhamisiC|ijumaaBm|jumamosiAmo|jumapiliApi|20=icheheavo|ichamthi|30=km|bm|
jumatatuuAtt|jumanneAnn|jumatanuAtn|alhamisiC|ijumaaC|jumamosiAmo|jumapilyiApi|20=utuko|kyiukonyi|30=kk|bk|
jumatatuuAtt|jumanneAnn|jumatanuAtn|alhamisiC|ijumaaC|jumamosiAmo|jumapilyiApi|20=utuko|kyiukonyi|30=kk|bk|
jumatatuuAtt|jumanneAnn|jumatanuAtn|alhamisiC|ijumaaC|jumamosiAmo|jumapilyiApi|20=utuko|kyiukonyi|30=kk|bk|
jumaatatuAtt|jumaaneAmn|jumaatanoAtn|alhamisiC|ijumaaC|jumaamosiAmo|jumaapiiApi|20=makeo|nyiaghuo|30=kk|bk|
jumatatuA 3|jumanneA 4|jumatanoA 5|murwa wa kanne;al|murwa wa katano;ij|jumamosiA 1|jumapiriA 2|30=bc|ad|
palichimo|palichibuli|palichitatu|palichine|palichisano|pachibelushi|pa mulungu|20=uluchelo|akasuba|30=bc|ad|
umsombuluko;msombulukoC|ulwesibili;lwesibili;bil|ulwesithathu;tha;lwesithathu|ulwesine;sin;lwesine|ulwesihlanu;lwesihlanu;hla|umgqibelo;mgqibeloC|sontoC;isonto|20=ekuseni|ntambama|30=bceB|ce;ad|56=entathakusa|5610=ekuseni|51013=emini|51319=ntambama|51924=ebusuku|90=unyaka|MDY
mvuloC|lwesibiniDb;bin|tha;lwesithathu|sin;lwesine|lwesihlanu;hla|mgqibeloC|caweC|30=bceB|ce;ad|49=ngo|70=ngo|MDY
mošupologoBs|labobedi;bed|rar;laboraro|ne;labone|labohlano;hla|mokibeloC|lamorenaC|30=bceB|ce;ad|412=ka|70=ka|YMD
mosupologoC|labobediCb|labrCoraro|laboneCn|labtCotlhano|matlhatsoC|tshipiC|30=bceB|ce;ad|412=ka|70=ka|YMD
mmaAantaha|labobedi;bed|rar;laboraro|ne;labone|labohlano;hla|moqebeloC|sontahaC|20=hoseng|thapama|30=bce|ce|YMD
musumbhunukuC|ravumbirhi;bir|ravunharhu;har|ravumune;ne|tlh;ravuntlhanu|mugqivelaC|sontaC|30=bceB|ce|YMD
muvhuroC|chpBipiri|chtBitatu|chnBina|chsBishanu|mugoveraC|svondoC|30=bceB|ce;ad|YMD
mbe;kuwa mbere|kuwa kabiriAab|kuwa gatatu;gtu|kuwa kaneAan|kuwa gatanu;gnu|kuwa gatandatu;gnd|ku cyumweru;cyu|30=bce|ce|YMD
mbe;ku wa mbere|ku wa kabiriAab|ku wa gatatu;gtu|ku wa kaneAan|ku wa gatanu;gnu|ku wa gatandatu;gnd|ku w indwi;cu|20=z mu|z mw|30=mb y|ny y|
kuramuka jimweri;jim|kuramuka kawiAaw|kuramuka kadaduAad|kuramuka kanaAan|kuramuka kasanuAas|ngu;kifula nguwo|jum;ituku ja jumwa|20=luma lwa k|luma lwa p|30=kk|bk|
tat;njumatatu|njumaine;ine|tan;njumatano|armBamithi|njumaa;maa|nmmAjumamothii|kmaAiumia|20=ki|ut|30=mk|tk|
nttAjumatatũ|nmnAjumaine|nmtAjumatana|artBamithi|nmaAjumaa|nmmAjumamothi|kmaAiumia|20=kiroko|hwaĩ inĩ|30=mk|tk|
wkwAa kwambĩlĩlya|wklAa kelĩ|wtũAa katatũ|wknAa kana|wtnAa katano|wthAa thanthatũ|wkyAa kyumwa|20=ĩyakwakya|ĩyawĩoo|30=my|iy|
jumatatuAtt|jumanneAnn|jumatanoAtn|arahamisiC|ijumaaC|jumamosiAmo|sabatoC|20=wichishu|mchochil l|30=hy|yy|
ijumatatuBt|ijumanneBn|ijumatanoBtn|alhamisiC|ijumaaC|ijumamosiBm|ijumapiliBp|20=kang ama|kingoto|30=km|bm|
vil;pa shahuviluha|pa hivili;hiv|pa hidatu;hid|pa hitayi;hit|pa hihanu;hih|pa shahulembela;lem|pa mulungu;mul|20=pamilau|pamunyi|30=km|bm|
balazaD|owokubili;kubi|owokusatu;kusa|olokuna;kuna|olokutaanu;kuta|olomukaaga;muka|sabiitiD|20=munkyo|eigulo|30=az|af|
balazaC|lwakubiriB 2|lwakusatuB 3|lwakunaB 4|lwakutaanoB 5|lwamukaagaB 6|sabbiitiC|30=bc|ad|
muramukoAra|wairiC|wethatuC|wenaC|wtnAetano|jumamosiC|kiumiaC|20=rũ|ũg|30=mk|nk|
cttAhumatato|cmnAhumaine|cmtAhumatano|arsBamisi|icmBhuma|estBabato|cprAhumapiri|20=mambiaB|mogB|30=ya|yk|
mande|tiusde|wenesde|tosde|fraede|satade|sande|30=bce|ce|YMD
mande|tunde|trinde|fonde|fraide|sarere|sande|30=bce|ce|YMD
méindegC|dënschdegC|mëttwochC|donneschdegC|freidegC|samschdegC|sonndegC|20=moies|nomëttes|30=v e zBchr|n e zBchr|48=auer|80=auer|
mohndaachB|dinnsdaachB|metwochB|dunnersdaachB|friidaachB|samsdaachB|sunndaachB|20=vörmeddaachA m;uhr vörmiddaachs|uhr nommendaachs;nommendaachA m|30=v krBchr|n kBchr|48=dä|
moandeiB|tiisdeiB|woansdeiB|tongersdeiB|freedB|soAneon|sneinAi|30=f krBg j|n kr;g j|49=om|70=om|
pónjeźeleC|wałtoraC|srjodaC|stwórtkC|pětkC|sobotaC|njeźelaC|20=dopołdnjaC|wótpołdnjaD|30=pś n l cCchr n|pó chr n;n l c|49=zeger|415=zeg|70=zeger|zeg|90=lěto|
póndźelaC|wutoraC|srjedaC|štwórtkC|pjatkC|sobotaC|njedźelaC|20=dopołdnjaC|popołdnjuC|30=př n l čCchr n|po chr n;n l č|48=hodź|w|70=w|80=hodź|90=lěto|
alatsinainyE|talataC|alarobiaD|alakamisyD|zomaC|asabotsyD|alahadyD|30=bceB|ce;ad|YMD
altineC|talaataC|àlarbaC|alxamisC|àjjumaC|aseerC|dibéerC|20=sub|ngo|30=jc;bce|ce;ad|49=ci|70=ci|
atinniC|atalaataC|alarbaC|almBhamisi|alzumaC|asibtiC|alhadiC|20=subbaahi|zaarikay b|30=ij|iz|
atinniC|atalaataC|alarbaC|almBhamiisa|alzumaC|asibtiC|alhadiC|20=subbaahi|zaarikay b|30=ij|iz|
atinniC|atalaataC|alarbaC|almBhamiisa|alzumaC|asibtiC|alhadiC|20=adduha|aluula|30=ij|iz|
atiniC|atalataC|alarbaC|almBhamiisa|aljumaC|assabduC|alhadiC|20=adduha|aluula|30=ij|iz|
teneŋC|talataC|alarbayC|aramisayC|arjumaC|sibitiC|dimasC|30=ary|aty|
isniinC|tldoAalaadoC;slsaAalaasa|arbcCacoEaC|khmsBamiisC|jmcAimcoDeC|sbtiAabtiC|axdBad|20=sn;gh|gnAd|30=ktm;bc|ce;ad|49=ee|70=ee|90=sannad|
wixBixata|kibxataC|roobiiBb|kamisaC|jimaataC|sanbataC|dilbataC|20=wd|wb|30=kd;dhkd;bwdAce|kb;bwAa|48=tti|MDY
dwowdaCadaC|benadaC|wukudaDadaC|yawoadaCdaC|fidaBadaC|memenedaC|sun;kwesidaCBasiadaC|20=an|ew;anw|30=ak|keAa|49=wɔ|70=wɔ|90=afe|
dzoɖaC|blaɖaC|kuɖaC|yawoɖaC|fiɖaC|memleɖaC|kɔsiɖaC|20=ŋdi|ɣetrɔ|30=hyv;bŋ|yŋ;eŋ|44=lia|48=me;le;aɖabaƒoƒo|415=ga|5405=fɔŋli|5512=ŋdi|51214=ŋdɔ|51418=ɣetrɔ|51821=fiẽ|52104=zã|71=ga|80=le;aɖabaƒoƒo|le|MDY
maanantainaIB|tiistainaGB|keskiviikkonaKB|torstainaGB|perjantainaIB|lauantainaHB|sunnuntainaIB|20=ap|ip|30=ekrAaa|jkrAaa|49=klo|5510=aamullaD|51012=aamupäivälläIE|51218=iltapäivälläIE|51823=iltaBlalla|52305=yölläB|60=keskiyölläG|612=keskipäivälläJF|70=klo|90=vuosi|
vuossargâFargâC|majebargâFargâC|koskokkoEhoC|tuorâstâhGuvC|vástuppeiviHeiviC|lávurdâhFuvC|pasepeiviFeiviC|20=ip|ep|30=oääAkr|määAkr|49=tme|70=tme|
vuossárgaD;mánnodatB|maŋŋebárgaC;disdatB|gaskavahkkuDB|duorastatFdatDB|bearjadatDB|lávvordatDardatCB|sotnabeaiviDB|20=iđitbeaiviIetAbA b|ebAahketbeaiviKetA b|30=oááAkrA kr;bce|áá;mkrA kr;ce|YMD
glindesdiC|mardiB|mesemnaB|gievgiaC|venderdiB|sondaB|dumengiaB|21=sm|30=a e cBcr|s c;e c|48=las;ils|a|70=las;a|90=onn|
lunisC|martisC|mèrcurisC|giòbiaC|chenàburaC|sàbaduC|domìnigaC|30=a e cBc|p c;e c|48=sas|a|412=de|424=su|70=sas;a|
lunnidìaC|martidìaC|mercuridìaC|jovidìaC|venniridìaC|sàbbatuAab|dumìnicaC|30=p e cBc|e c;d c|48=uri;l|ê;a|70=ê;uri;l;a|
tne;it tnejn|tli;it tlieta|l erbgħa;erb|ħam;il ħamis|ġim;il ġimgħa|sib;is sibt|ħad;il ħadd|30=qkAek|wk;ek|44=ta|
mon;duşenbeC|tue;sişenbeC|çarşenbeC;wed|thu;penşenbeC|fri;annaC|şenbeC;sat|ýekşenbeC;sun|20=günortadan öňAo öňA öň|günortadan soňAo soňA soň|30=b e öň|b e|49=sagat|70=sagat|90=ýyl|
01=rêbendanêHa|sibatêEa|adarêDa|nîsanêEa|gulanêEa|hezîranêGa|tîrmehêFa|tebaxêEa|îlonêDa|cotmehêFa|mijdarêFa|berfanbarêIa|11=mon;dşmAuşem|tue;sşmAêşem|çşmAarşem;wed|thu;pşmAêncşem|înî;fri|şemîC;sat|yşmAekşem;sun|20=bn|pn|30=bmAce|pm;ce|41=an|412=ê|424=a|
mon;doshambehB|tue;sayshambehC|wed;chárshambehC|thu;panchshambehC|jomahC;fri|shambehCAat|yakshambehC;sun|30=pmAha;bce|ha;ce;ad|YMD
luan;dé luain|máirt;dé máirt|dé céadaoin;céad|déardaoinD|dé haoine;aoine|sath;dé sathairn|dé domhnaighAomh|20=r n|i n|30=rcrB|cr;ad|49=ag|70=ag|90=bliain|
diluainC|dimàirtC|diciadainC|diardaoinC|dihaoineC|disathairneC|didòmhnaichC|20=m|f|30=rc|ad|44=mh|49=aig|70=aig|90=bliadhna|
jelheinC|jemayrtC|jerceanD|jerdeinD|jeheineyC|jesarnC|jedooneeC|30=rc|ad|YMD
lun es|màrtes|merco|giòbia|vënner|saba|dumìnica|30=bce|ce|YMD
djaluna|djamars|djarason|djaweps|djabièrnè|djasabra|djadumingu|30=bce|ce|YMD
manti|chosti|winsti|soisti|nannalhchifa nittak|nittak hollo nakfish|nittak hollo|30=bce|ce|YMD
wísts i hayashuh|bít hayashuh|dahó hayashuh|hiwí hayashuh|dissik an hayashuh|inikuˀtiˀtiˀ|inikuˀ|30=bce|ce|YMD
panadīli|wisasīdis|pussisawaiti|ketwirtiks|pēntniks|sabattika|nadīli|20=ankstāinan|pa pussideinan|30=bce|ce|418=st|YMD
singhgizit|singhgizngeih|singhgizsam|singhgizseiq|singhgizhaj|singhgizroek|ngoenzsinghgiz|20=banhaet|banringzgvaq|30=bce|ce|41=ndwen|415=bi|434=ngoenz|YMD
suno esun 1|suno esun 2|suno esun 3|suno esun 4|suno esun 5|suno esun 6|suno esun 7|20=pi open suno;open suno|pini sunoB pini suno|30=bce|ce|48=ilo|la|415=tenpo;sike|440=suno|71=tenpo;ilo|YMD
aneg 2|aneg 3|aneg 4|aneg 5|aneg 6|aneg 7|aneg 1|30=bce|ce|YMD
ju|jufɔ|shɔ|soo|sohaa|hɔɔ|hɔgbaa|20=leebi|shwane|30=bce|ce|YMD
mɔ́ndi|ápta mɔ́ndi|wɛ́nɛsɛdɛ|tɔ́sɛdɛ|fɛlâyɛdɛ|sásidɛ|sɔ́ndi|20=mbaꞌmbaꞌ|ŋka mbɔ́t nji|30=bce|ce|YMD
lundi|mardi|mɛrkɛrɛdi|yedi|vaŋdɛrɛdi|mɔnɔ sɔndi|sɔndi|30=bce|ce|
mɔ́ndɔD|sɔ́ndɔ mafú mábaAmb|sɔ́ndɔ mafú málalAml|sɔ́ndɔ mafú mánaAmn|mbsAabágá má sukul|sásadiAas|sɔ́ndɔD|20=maná|kugú|30=bl|pb|
mɔ́ndiD|sɔ́ndɔ məlú mə́bɛ̌Amb|sɔ́ndɔ məlú mə́lɛ́Aml|sɔ́ndɔ məlú mə́nyiAmn|fúladéC|séradéC|sɔ́ndɔD|20=kíkíríg|ngəgógəle|30=oyk|ayk|
lǝndíC|maadíC|mɛkrɛdíC|jǝǝdíC|júmbáC|samdíC|sɔ́ndǝD|20=sárúwá|cɛɛ́nko|30=d y|k y|
móndieAd|mwAuányáŋmóndie|metúkpíápɛ;et|kúpélimetúkpiapɛAl|flAeléte|séseléAs|sɔ́ndiɛAd|20=kiɛmɛ́ɛm|kisɛ́ndɛ|30=k y|j c|
mderot ee kuni;kun|ong;mderot ee ong wan|mderot ee inet;ine|mderot ee ile;ile|sap;mderot ee sapa|mderot ee kwe;kwe|mderot ee are;are|20=tesiran|teipa|30=kk|bk|
nakaebarasa;bar|nakaare;aar|uni;nakauni|ung;nakaung on|nakakany;kan|sab;nakasabiti|nakaejuma;jum|20=taparachu|ebongi|30=kk|bk|
wutBok tich|tich ariyoAar|tich adekAad|tich ang wenAan|tich abichAab|ngsBeso|jumapilAmp|20=od|ot|30=bc|ad|
kotaaiC|kooBaeng|kosomokC|koang wanC|komuutC|koloC|ktsAotisap|20=krnAaroon|kooskolinyE|30=am|ko|
jumatatuAtt|jumanneAnn|jumatanoAtn|alhBahamisi|ijumaaC|jumamosiAmo|mulunguC|20=lwamilawu|pashamihe|30=ak|pk|
jumatátuAtt|jumaneAnn|jumatánɔAtn|alhBaámisi|jumáa;iju|jumamósiAmo|jumapílíApi|20=ɛnkakɛnyá|ɛndámâ|30=my|ey|
táatu;jumatátu|íne;jumaíne|táano;jumatáano|alhBamíisi|ijumáaBm|móosi;jumamóosi|píili;jumapíiri|20=too|muu|30=ksa|ka|
ll 3Aiduva lyatatu|ll 4Aiduva lyanchechi|ll 5Aiduva lyannyano|ll 6Aiduva lyannyano na linji|ll 7Aiduva lyannyano na mavili|ll 1Aiduva litandi|ll 2Aiduva lyapili|20=muhi|chilo|30=ay|ny|
mantaxtseesB|denstaxtseesB|wunstaxtseesB|dondertaxtseesB|fraitaxtseesB|satertaxtseesC|sontaxtseesC|20=ǁgoagas|ǃuias|30=bc|ad|
orwokubanzaBk|orwakabiriAkb|orwakashatuAks|orwakanaAkn|orwakataanoAkt|orwamukaagaAmk|sandeC|30=bc|ad|
orwokubanzaBk|orwakabiriAkb|orwakashatuAks|orwakanaAkn|orwakataanoAkt|orwamukaagaAmk|sandeC|30=bc|ad|
mvuloC|sibiliC|sithathuC|sineC|sihlanuC|mgqibeloC|sontoC|30=bc|ad|
mōniteC|tūsiteC|puleluluC|tu apuleluluD|falaiteC|tokonakiC|sāpateC|20=hhAengihengi|efiafiAa|30=km|ts|
po akahiA 1|po aluaA 2|po akoluA 3|po ahāA 4|po alimaA 5|po aonoA 6|lāpuleAp|30=bce|ce|
maneC|tūreiC|wenereiC|tāiteC|paraireC|rāhoroiC|rātapuC|30=bce|ce|49=i|70=i|
mäntagC|zištagC|mittwučC|fróntagC|fritagC|samštagC|sunntagC|30=v chr|n chr|YMD
lindiC|mardiC|merkrediC|zediB|vandrediC|samdiC|dimansC|30=av z k|ap z k|
mɔ́súD|kwasúC|mukɔ́súC|ŋgisúC|ɗónɛsúC|esaɓasúC|étiB|20=idiɓa|ebyámu|30=ɓ ys|mb ys|
nkodyaC|ndàayàBy|ndgBangù|njòwaBw|ngòvyaBv|lubinguC|luminguC|20=dinda|dilolo|30=kmp y k|kny y k|
bïkua ûseAk 2|bïkua ptâAk 3|bïkua usïöAk 4|bïkua oküAk 5|lâpôsöC|lâyengaC|bk 1Aikua ôko|20=nd|lk|30=knk|npk|
arim|aram|ahad|amhad|sem|sed|acer|20=n tufat|n tmeddit|30=snd t ɛ|sld t ɛ|
aynasC|asnBinas|akrasC|akwasC|asmBimwas|asḍBiḍyas|asamasC|20=zdat azal|ḍeffir aza|30=zɛ|ḍɛ|
ybo;mokɔlɔ mwa yambo|mokɔlɔ mwa míbaléAbl|mstAokɔlɔ mwa mísáto|mokɔlɔ ya mínéiAin|mtnAokɔlɔ ya mítáno|mpɔ́sɔBs|eyengaC|20=ntɔ́ngɔ́|mpókwa|30=libóso ya|nsima ya y|
ŋgwà njaŋgumba;nja|ŋgwà ûm;uum|ŋgwà ŋgêBe|ŋgwà mbɔk;mbɔ|ŋgwà kɔɔ;kɔɔ|ŋgwà jôn;jon|ŋgwà nɔ̂y;nɔy|20=i bikɛ̂glà|i ɓugajɔp|30=b y k|m y k|
comlaaɗiiAla|cziAomzyiiɗii|comkolleAko|comkaldǝɓliiAka|comgaisuuAga|czeAomzyeɓsuu|cyaAom yakke|20=comme|lilli|30=kk|pk|
aɖɩtɛnɛɛD|atalaataD|alarCarba|alamCamɩshɩ|arɩsǝmaD|asiibiCb|alahaɖɩD|20=ʊshilè kʊboɖu;1 ka|ʊshilè kʊsasʊ;2 ja|30=naansypCbyŋaɩ|nks;aɩak|54=gjnAajanɩ|5407=asʊbaaBb|5712=gjkAajaka|51216=gɩshilikɔnɔAshk|51620=gɩteŋshileAtsh|52024=gɩjibɔŋɔAjb|MDY
murakipíC|murakí mukũiAmk|murakí musapíriAms|supapáC|yukuakúC|saurúC|mituúC|30=k s;eks|k a;ek|56=pitunaeté ramẽ|5612=kuêma ramẽ|51219=karuka ramẽ|51924=pituna ramẽ|60=pituna pyterupé|612=iandé ara pyturepé|
pir kurã háC|régre kurã háC|tẽgtũ kurã háC|vẽnhkãgra kurã háC|pénkar kurã háC|savnuC|numĩgguC|30=vkj;c j|vk;c kk|44=ne|56=kurã ge|5612=kusãg ki|51219=rãkãnh kỹ|51924=kuty kỹ|60=kuty si|612=kurã kuju|
jiec la̱tD|rɛw lätniC|diɔ̱k lätniE|ŋuaan lätniE|dhieec lätniF|bäkɛl lätniE|cäŋ kuɔthC|20=rw|tŋ|30=ay|ɛy|
tsuʔukpà;kpa|tsuʔughɔe;ghɔ|tɔmAsuʔutɔ̀mlò|ume;tsuʔumè|tsuʔughɨ̂m;ghɨ|tsuʔndzɨkɔʔɔ;dzk|tsuʔntsɨ;nts|20=a g|a k|30=sk|bk|
mvfò lyɛ̌|mbɔ́ɔntè mvfò lyɛ̌|tsètsɛ̀ɛ lyɛ̌|mbɔ́ɔntè tsetsɛ̀ɛ lyɛ̌|mvfò màga lyɛ̌|màga lyɛ̌|lyɛ ɛ́ sẅíŋtè|20=mba ámba|ncwònzém|30=m z y|m g n y|44=na|415=lyɛ̌|
aŋpétuwaŋži|aŋpétunuŋpa|aŋpétuyamni|aŋpétutopa|aŋpétuzaptaŋ|owáŋgyužažapi|aŋpétuwakȟaŋ|30=bce|ce|MDY
arakõi|araapy|ararundy|arapo|arapoteĩ|arapokõi|arateĩ|30=bce|ce|YMD
enhvteceskv|enhvteceskv enhvyvtke|ennvrkvpv|ennvrkvpv enhvyvtke|nak okkoskv nettv|nettv cak cuse|nettv cako|30=bce|ce|YMD
^900 ĸŋĮĵľİ|ĮĂėĲĵľİ|ĬŁħĵľİ|ėŁİŁĵľİ|ĶŁĕōİĵľİ|ĶĨĿĵľİ|İĵĿĵľİ|20=ĸĬŇİŇ|ĸľĂĮ|30=bce|ce|YMD
^900 ĸŋĮĵľİ|ĮĂėĲĵľİ|ĬŁħĵľİ|ĬŃĹĸōĪĤĵľİ|ĶŁĕōİĵľİ|ĶĨĿĵľİ|ĐĤĵľİ|20=ĤġĕŇ|ĸľĂĝ|30=bce|ce|YMD
^900 ĸŋĮĬľİ|ĮĂėĲĬľİ|ĬŁħĬľİ|ĬŃĹĸōĪĤĿĬľİ|ĶŁĕōİĬľİ|ĸĨŀĚİ|İĬŀĬľİ|20=ĭŋİ|ĸľĂĝ|30=bce|ce|YMD
^900 ĸŋĮ ĦĿĨC|ĮĂėĲ ĦĿĨD|ĬŁħ ĦĿĨC|ĬŃĹĸōĪĤĿ ĦĿĨ;ėŁİŁ|ĶŁĕōİ ĦĿĨE|ĶĨĿ ĦĿĨC|İĵĿ ĦĿĨC|20=ĭŋİ;ĪłİōĵľĹōĨ|ĸľĂĝ;ąĪİľĹōĨ|30=Ĉĸľ ĪłİōĵBĵŀ Īłİōĵ|Ĉĸĵŀ|49=ĕŇ|70=ĕŇ|
^900 ĸŋĮĵľİC;somwaarCvaarC|ĮĂėĲĵľİD;mangalwaarFvaarF|ĬŁħĵľİC;budhwaarDvaarD|ėŁİŁĵľİD;guruwaarDvaarD|ĶŁĕōİĵľİE;shukrawaarFvaarF|ĶĨĿĵľİC;shaniwaarEvaarE|İĵĿĵľİC;raviwaarDvaarD|20=ĪłİōĵľĹōĨE|ąĪİľĹōĨC|30=Ĉĸľ ĪłİōĵBĵŀ Īłİōĵ;bceB|ĈĸōĵŀBĵŀ;ce;ad|48=ĬĜŇ;par|ĕŋ|5412=ĸŁĬĹ;subah;morning|51216=ĦŋĪĹİ;dopahar;afternoon|51620=ĶľĮ;shaam;evening|52004=İľĤ;raat;night|60=ĮħōįİľĤōİĿ;midnight;aadhi raat|612=noon;madhyanh|70=ĕŋ|90=ĵİōķ|
^900 ĸŋĮľİCĵľİC;somarC|ĮĂėĳľİD;mongllarC|ĬŁħĵľİC;budhvarC|ĬĿİŇĸōĤľİ;ėŁİŁĵľİD;breAirestar|ĶŁĕōİľİEĵľİE;sukrarC|ĶŇĨĵľİAĨĿĵľİC;sonvarC|İĵĿ;ĆįĤľİAĦĿĤōįĵľİ;aitarC|20=ĸĕľĳŀĂD;Į Īł;sokallim|ĸľĂĜŇD;Į ĨĂ;sanje|30=ĕōİĿĸōĤĪłİōĵ;ka;bce|ĕōİĿ Ķ;ad|48=ĵİľĂĚŇİ;vaztamA|5412=ĸĕľĳŀĂD;sokallimF|51216=ĦĨĪľİľĂE;donparamF|51620=ĸľĂĜŇD;sanjeD|52004=İľĤŀC;ratiC|60=ĮħōįľĨİľĤF;modhyanratG|80=vaztamA|90=ĵİōĸ|
^900 ĸŋĮĵľİC|ĮĂėĳĵľİD|ĬŁħĵľİC|ėŁİŁĵľİD|ĶŁĕōİĵľİE|ĶĨĿĵľİC|İĵĿĵľİC|20=Į Īł|Į ĉ|30=Ĉ ĸ ĪłBĪł įŁė|ĖōİĿ įŁ;ć ĸ|48=ĵľĜĤľ|İŋĜŀ|5406=ĪĹľğ|5612=ĸĕľĳ|51216=ĦŁĪľİ|51621=ĸĂħōįľĕľĳ|52104=İľĤōİ|60=ĮħōįİľĤōİ|612=ĮħōįľĨōĹ|70=İŋĜŀ|90=ĵİōķ|
^900 ĸŋĮĬľİC|ĮęōėĲĬľİE|ĬŁħĬľİC|ĬĿĹŀCĿĬľİD|ĶŁĕōİĬľİE|ĶĨĿĬľİC|ĆćĤĬľİC|20=ĪłİōĵľĹōĨ|ąĪİľĹōĨ|30=Ĉĸľ Īłİōĵ|ĸĨō;Ĉĸľ ĕľĲ|412=Įľ|5412=ĬĿĹľĨ|51216=ąĪİľĨōĹ|51619=ĸľāĝ|51922=ĬŇĲŁĕŀ|52204=İľĤ|60=ĮħōįİľĤ|612=ĮħōįľĨōĹ|70=Įľ|90=ĵİōķ|YMD
^900 ĸŋĮĬľİC|ĮĂėĲĬľİD|ĬŁħĬľİC|ĬŀİĬľİC|ĶŁĕōİĬľİE|ĶĨĿĬľİC|ĐĤĬľİB|20=ĸĵŇİ|ĸ Ğ;ĦĪňĹİ ĬľĦ|30=Ĉ Īł|ĸĨō;Ĉĸĵŀ|49=ėŀ|70=ėŀ|
^900 ĸŋĆİ|ĮĂėĲĵľİD|ĬŁħĵľİC|ĵŀİĵľİC|ĶŁĕōĕİĵľİF|ĶĨĿĚōĚİĵľİC|ĤŋĆİ|20=ĭōįľėľ|ĦĪŇĹİľ ĸĂĜľ|30=Ĉĸľ ĪňĲŇ|ĈĸōĵŀBĵŀ|
^900 ĸŋĮĵľĸİăC|ĮĂėĲĵľĸİăD|ĬŁħĵľĸİăC|ėŁİŁĵľĸİD|ĶŁĕōİĵľĸİăE|ĶĨĿĵľĸİăC|İĵĿĵľĸİăC|20=ĪłİōĵľĹōĨ|ąĪİľĹōĨ|30=ć ĸ Īł;bce|ĸĂĵĤō;ce|49=ĤĦľ|70=ĤĦľ|
^900 ĸłĮİB;سومر|ĮĂėĲŁCB;اڱارو|ſŁħİC;ĬŁŒħİDBħİC;اربع|ĵĿĸōĪĤDC;خميس|ĜŁĮŋCēCB;جمعو|ěĂěİC;ڇنڇر|ĆİōĤĵľİDA;آچر|20=ĸŁĬŁĹ Ĝľ;ĮĂĝĂĦĿ ĖľĂ ĪĹĿĂİĿįŋĂGĕľ ĪĹĿĂİŋ;صبح منجهندC|ĶľĮ Ĝľ;ĮĂĝĂĦĿ ĖľĂ ĪŋćGĕŋ Īŋď;منجهند شام;شام منجهندC|30=ĬŀĸŀĈD;ق م|ĸŀĈ;ďġŀ;ع|49=ĤŇ|70=ĤŇ|90=سال|YMD
^900 ĚļĂĦĿİĵľİAĂĦĿİĵľİ;ژٔندٕروارDرٕروار|ĬŋĮĵľİAŁĵľİ;بۆموار|ĬŋĦĵľİ;بودوار|ĬōİŇĸĵľİ;برؠسوار|ĜŁĮōĮľCľ;جُمہ|Ĭğĵľİ;بٹوار|Ćĥĵľİ;اَتھوار;آتھوار|20=įŇ ďĮ;ĦŁĪĹİ ĬōİŋĂĠ;اے ایم|Īŀ ďĮ;ĦŁĪĹİĪĤŖ;پی ایم|30=بی سی ایE;bc|سی ای;اے ڈی;ad|48=ĪŇĠ;پٮ۪ٹھؠ|MDY
^900 ĸĮĬľİB|ĮĂėĲĬľİD|ĬŁħĬľİC|ĬĿĸōĥĿĬľİF|ĸŁŁĖŁİĬľİBĖŁİĬľİE|ĸĨĿĬľİC|İĬĿĬľİC|20=īŁĂ|ĬŇĲľĸŇ|30=ĬĿ ĸĿ ćE|ĸĿ ć;ď ĦĿ|48=įľĵ|ĨĿ|70=ĨĿ|
^900 నమారా;ସମ୍ବାରାE;ĸľŅĮōĵľİľEĮľ;smbaraD|మాంగాడా;ମାଙ୍ଗାଡ଼ାF;ĮľĨōėľAĂėľġļľ;mangaḍaE|వుదారా;ପୁଦାରାD;ĪłĦľAŁĦōĦľİľ;pudaraD|లాకివరా;ଲାକି ୱାରାD;ĲľĕōĕŀEĿ ĵľİľ;laki varaD|నుక్ వరా;ସୁକ୍ରୁ ୱାରାF;ĸŁĕŁİŁ ĵľİľF;sukru varaE|సానివరా;ସାନି ୱାରାD;ĸľĨōĨĿ ĵľİľF;sani varaD|వారమి;ଆଦି ୱାରାC;ĆĦĿ ĵľİľC;aadi varaD|20=ఎ ఎమ్;ଏ ଏମ;ď ďĮ|పి ఎమ్;ପି ଏମ;Īŀ ďĮ|30=క్రీపూ;ବିସିଇD;ĬĿĸĿ ćD;bceB|క్రీశ;ସିଇ;ଏଡି;ĸĿ ć;ď ġĿ;ce;ad|49=త;ଆଁ;Ćā;aã|70=త;ଆଁ;Ćā;aã|
^10400 ťŭřśűD;ŋĲŌļĩF;mondayC|őŵşśűD;ĻĭņļĩF;tuesdayC|ŢŧřşśűD;ĶįŌņļĩF;wednesdayC|ŔŻşśűD;ŃĲŉņļĩF;thursdayC|œŮŲśűD;ŁŉĴļĩF;fridayC|ŕŨśŻśűD;ŅİĻĲŉļĩF;saturdayC|ŕŭřśűD;ŅĲŌļĩF;sundayC|20=ŨťB ť;İŋ|ŐťB ť;Ĺŋ|30=Ś Œ;ĺĿ;bceB|Ũś;İļ;ce;ad|413=at|512=morning;in the morning|51218=in the afternoon;afternoon|51821=in the evening;evening|52124=night;at night|60=midnight|612=noon;midday|70=at|90=year|MDY
понедјељакEељакC;ponedjeljakC|уторакC;utorakC|сриједаC;srijedaC|четвртакC;četvrtakC|петакC;petakC|суботаC;subotaC|недјељаCељаC;nedjeljaC|20=прије поднеBе подне;prijepodneE podne|послије поднеBподне;popodne|30=п н е;p n e|н е;n e|41=u|5412=јутро;ујутру;ujutro|51218=у подне;послийеподне;poslijepodne|51821=увече;вече;navečer|52104=ноћуC;po noći|60=поноћ;ponoć|612=подне;podne|70=u|90=godina|
понедјељакEељакC;ponedjeljakEeljakC|уторакCB;utorakC|сриједаCBедаCB;srijedaCBedaC|четвртакC;četvrtakC|петакC;petakC|суботаC;subotaC|недјељаCељаC;nedjeljaCeljaC|20=прије поднеBе подне;prije podneBe podne|по подне;po podne|30=п н е;p n e|н е;n e|5612=јутро;ујутру;ujutru;jutro|51218=поподнеB поднеF;popodneB podneF|51821=увече;вече;veče;uveče|52106=ноћуC;noćuC|60=поноћ;ponoć|612=подне;podne|90=година|
базар ертәсиA е;mon;bazar ertəsiA e|чәршәнбә ахшамыA а;çərşənbə axşamiA a;tue|чәршәнбәA;çərşənbəA;wed|ҹүмә ахшамыA а;thu;cümə axşamiA a|ҹүмәA;fri;cüməA|шәнбәA;şənbəA;sat|базарA;sun;bazarA|20=ам|пм|30=е ә;б е ә;e ə;bceA e ə|ј е;б е;y e;ce;b e|54=ҝеҹә;gecə|5406=сүбһ;sübh|5612=сәһәр;səhər|51217=ҝүндүз;gündüz|51719=ахшамүстү;axşamüstü|51924=ахшам;axşam|60=ҝеҹәјары;gecəyari|612=ҝүнорта;günorta|90=il|
^400 دوشنبهA;ĴŃňİĽıİC;dushanbaD|سهشنبهA;ŁĵňİĽıİC;seshanbaD|چهارشنبهA;ŇľŀňİĽıİC;chorshanbaD|پنجشنبهA;ĿİĹňİĽıİC;payshanbaC|جمعهA;ĶŃļİC;jumaC|شنبهA;ňİĽıİC;shanbaD|یکشنبهA;ŏĺňİĽıİC;yakshanbaEC|20=łľ;to|łĺ;tk|30=ō İ;ļ İ;m a;e a;bce|ōŀİļĸķ;ļĸĻľĴĸĹ;milodiyC;ce|5611=ōŀłİĻİı;ertalab|51118=ĺŃĽĴŃķĸ;kunduzi|51822=ĺĵŇқŃŀŃĽ;kechqurun|52206=ĺĵŇİŁĸ;kechasi|60=ŏŀĸļ łŃĽ;yarim tun|612=łŃň ĿİĹłĸ;tush payti|90=yil|
^400 ĴүĹňөļıүC|ňĵĹňĵļıĸD|ňİŀňĵļıĸD|ıĵĹňĵļıĸD|ĶŃļİ|ĸňļBĵļıĸ|ĶĵĺňĵļıĸC|20=łңAİңĺŋ|łүňłөĽ ĺĸĹĸĽĺĸLAĺ|30=ı ķ Ň|ı ķ|41=Ķ|5612=ōŀłĵң ļĵĽĵĽ|51218=łүňłөĽ ĺĸĹĸĽ|51821=ĺĵŇĺŃŀŃĽCĸĽĴĵ|52106=łүĽ ĸŇĸĽĴĵC|60=łүĽ ľŀłľŁŃ|612=Ňİĺ łүň|90=ĶŋĻ|
^400 ĴүĹňĵļıĸC;mon|ŁĸĹňĵļıĸC;tue|ŁәŀňĵļıĸC;wed|ĿĸĹňĵļıĸC;thu|ĶŃļİC;fri|ňĵļıĸC;sat|ĵĺňĵļıĸC;sun|30=ı ō ň;bce|ı ō;ce|YMD
^400 ĴүňәļıĵC;mon|ňĸňәļıĵC;tue|ňİŀňİļıŋC;wed|ĺĵŁİҙĽİC;thu|ĹľļİC;fri|ňәļıĵC;sat|ĹәĺňәļıĵC;sun|30=ı ō ł|ı ō|48=Łәғ|Ĺ|70=Ĺ|80=Łәғ|90=ĹŋĻ|
^400 ĴүňәļıĵC|ŁĸňәļıĵC|ŇәŀňәļıĵC|ĿәĽҗĵňәļıĵD|җľļĳİC|ňĸļıәC|ŏĺňәļıĵC|30=ı ō ĺ|ļĸĻİĴĸ;ı ō|48=ŁәĳİłŌłә|ĵĻ|70=ĵĻ|
^400 ĿľĽĵĴĵĻŌĽĸĺAĽ|ĲłľŀĽĸĺB|ŁŀĵĴİB|ŇłAĵłĲĵŀĳ|ĿŏłĽĸņİAł|ŁŃııľłİAı|ŃŅAĻŃĳ ŅүĽ|30=ıōŇ|ıō|41=Ň|48=ň|80=ň|YMD
^400 ĿľĽĵĴĵĻŌĽĸĺAĽ|ĲłľŀĽĸĺB|ŁŀĵĴİB|ŇłAĵłĲĵŀĳ|ĿŏłĽĸņİAł|ŁŃııľłİAı|ĲŁAľŁĺŀĵŁĵĽŌĵ|20=ĴĿ|ĿĿ|30=Ĵľ Ľ ō|Ľ ō|49=ĳ;Ĳ|5412=ŃłŀľCİ|51218=ĴĽŏAĵĽŌ|51822=ĲĵŇĵŀİEC|52204=ĽľŇŌCĸ|60=ĿľĻĽľŇŌD|612=ĿľĻĴĵĽŌD|70=ĳ;Ĳ|90=ĳľĴ|
^400 ĿľĽĵĴĵĻĽĸĺAĽ|ĲłľŀĽĸĺB|ŁŀŏĴİB|ŇłAĵłĲŊŀłŊĺ|ĿłAĵłŊĺ|ŁŊıľłİAı|ĽĵĴĵĻŏAĴ|20=Ŀŀ ľı|ŁĻ ľı|30=Ŀŀ ŅŀCĽ ĵ|ŁĻ ŅŀCĽ ĵ|48=Ň;Ĳ|ĳ|5411=ŁŃłŀĸĽłİ|51114=Ľİ ľıŏĴ|51418=ŁĻĵĴľıĵĴ|51822=ĲĵŇĵŀłİ|52204=Ŀŀĵķ Ľľŉłİ|60=ĿľĻŃĽľŉ|70=ĳ;Ĳ|80=Ň|90=ĳľĴĸĽİ|
^400 ĿľĽĵĴĵĻĽĸĺC|ĲłľŀĽĸĺCB|ŁŀĵĴİC|ŇĵłĲŀłľĺC|ĿĵłľĺC|ŁİıľłİC|ĽĵĴĵĻİC|20=ĿŀĵłĿĻİĴĽĵF|ĿľĿĻİĴĽĵD|30=Ŀŀ Ľ ĵ|Ľ ĵ|48=Ĳľ|ĳ|54=ĽľŜĵC|5410=Ńłŀľ;ĽİŃłŀľ|51012=ĿŀĵłĿĻİĴĽĵF|51218=ĿľĿĻİĴĽĵD|51824=ĽİĲĵŇĵŀ;ĲĵŇĵŀ|60=ĿľĻĽľŜ|612=ĿĻİĴĽĵ;ĽİĿĻİĴĽĵ|70=ĳ;Ĳľ|90=ĳľĴĸĽİ|
^400 ĿľĽĵĴŖĻľĺAĽ|ĲŖĲłľŀľĺAł|ŁŀAĵŀĵĴŃEİ|ŇłAĵłĲĵŀ|ĿłA ŏłĽĸņŏGŎ|ŁŃıľłŃEİAı|ĽĵĴŖĻŏEŎAĴ|20=ĴĿ|ĿĿ|30=Ĵľ Ľ ĵ|Ľ ĵ|49=ŀ;ľ|54=ĽŖŇAľŇŖ|5412=ŀİĽľĺCĺŃ|51218=ĴĽŏAĵĽŌ|51824=ĲĵŇŖŀCľŀİ|60=ĿŖĲĽŖŇ;ĽľŇŖ|612=ĿľĻŃĴĵĽŌ;ĴĽŏ|70=ŀ;ľ|90=ŀŖĺ|
^400 ĿĽAİĽŏĴķĵĻİĺ|İŞłľŀİĺB|ŁŀAĵŀİĴİ|ŇņAİņĲĵŀ|ĿŏłĽŖņİAł|ŁŃıľłİAı|ĽŏĴķĵĻŏAĴ|20=ŀİĽŖņŋ;Ĵİ ĿİŞĴĽŏEĻŃĴĽŏ|ĿİŁĻŏ ĿİŞĴĽŏHĻŃĴĽŏ;ĲĵŇİŀİ|30=Ĵİ Ľ ō|Ľ ō|49=Ń;ĳ|70=Ń;ĳ|90=ĳľĴ|
^400 ıōĽĸĴĸōĽĽŌĸĺAĽ|ľĿłŃľŀŃĽĽŌŃĺB|ŁōŀōĴōB|ŇōĿĿĸōŀAĿ|ıōōłĸҥŁōB|ŁŃıŃľłİAı|ıŁAİŁĺŋһŋİĽĽŌİ|20=ōĸ|ōĺ|30=ı ō ĸ;bce|ı ō;ce|41=ŁŋĻA|44=ĺүĽō|YMD
^400 01=ᠤᠨᠢᠭᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;ĽōĳĴүĳōōŀ ŁİŀŋĽ;1 ŀ ŁİŀŋĽ|ᠤᠬᠣᠶᠠᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ;ŅľőŀĴŃĳİİŀ ŁİŀŋĽ;2 ŀ ŁİŀŋĽ|ᠤᠭᠣᠷᠪᠡᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ;ĳŃŀİĲĴŃĳİİŀ ŁİŀŋĽ;3 ŀ ŁİŀŋĽ|ᠤᠳᠥᠷᠪᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;ĴөŀөĲĴүĳōōŀ ŁİŀŋĽ;4 ŀ ŁİŀŋĽ|ᠤᠲᠠᠪᠣᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ;łİĲĴŃĳİİŀ ŁİŀŋĽ;5 ŀ ŁİŀŋĽ|ᠤᠵᠢᠷᠭᠣᠭᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;ķŃŀĳİİĴŃĳİİŀ ŁİŀŋĽ;6 ŀ ŁİŀŋĽ|ᠤᠲᠣᠯᠣᠭᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;ĴľĻľľĴŃĳİİŀ ŁİŀŋĽ;7 ŀ ŁİŀŋĽ|ᠤᠨᠠᠢᠮᠠᠳᠥᠭᠠᠷ ᠰᠠᠷᠠ;ĽİĹļĴŃĳİİŀ ŁİŀŋĽ;8 ŀ ŁİŀŋĽ|ᠤᠶᠢᠰᠥᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;ĵŁĴүĳōōŀ ŁİŀŋĽ;9 ŀ ŁİŀŋĽ|ᠤᠠᠷᠪᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;İŀİĲĴŃĳİİŀ ŁİŀŋĽ;10 ŀ ŁİŀŋĽ|ᠤᠠᠷᠪᠠᠨ ᠨᠢᠭᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ;İŀĲİĽ ĽōĳĴүĳōōŀ ŁİŀŋĽ;11 ŀ ŁİŀŋĽ|ᠤᠠᠷᠪᠠᠨ ᠬᠣᠶᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ;İŀĲİĽ ŅľőŀĴŃĳİİŀ ŁİŀŋĽ;12 ŀ ŁİŀŋĽ|11=ᠳᠠᠸᠠB;ᠲᠠ;ĴİĲİİB;mon|ᠮᠢᠭBᠠᠠᠮᠠᠷ;ļŏĳļİŀB;tue|ᡀᠠᠭᠪᠠB;ĻŅİĳĲİB;wed|ᠫᠦᠷᠪᠦCAᠥᠷ;ĿүŀōĲB;thu|ᠪᠠᠰᠠᠩB;ıİİŁİĽB;fri|ᠪᠢᠮᠪᠠC;ıŏļıİB;sat|ᠨᠢᠮᠠB;ĽŏļB;sun|20=ᠦ ᠥ;үөA ө|ᠦ ᠬᠣ;үŅA Ņ|30=ᠮ ᠡᠡ ᠦ;ᠨ ᠲ ᠥ;Ľłө;ļōө;bce|ᠮ ᠡ;ᠨ ᠲ;Ľł;ļō;ce|41=ᠣᠨ;᠋ᠣᠨ;ľĽŋ|48=ᠤ;᠋ᠭᠠᠷᠠᠭ;ņ;ĳİŀİĳ|440=ᠤᠩ;ᠢᠢᠨ;ŋĽ|5612=өĳĻөө|51218=өĴөŀ|51821=ľŀľĹ|52106=ňөĽө|60=ňөĽө ĴŃĽĴ|612=үĴ ĴŃĽĴ|70=᠋ᠭᠠᠷᠠᠭ;ĳİŀİĳ|80=ņ|90=ĶĸĻ|YMD
^400 دۇيسەنبىC;ĴүĹŁĵĽıŖCAŁ;mon|سەيسەنبىC;ŁŁAĵĹŁĵĽıŖC;tue|سارسەنبىC;ŁәŀŁĵĽıŖCAŀ;wed|بەيسەنبىC;ıŁAĵĹŁĵĽıŖC;thu|جۇماC;ĶұļİAļ;fri|سەنبىC;ŁĵĽıŖCAı;sat|جەكسەنبىC;ĶŁAĵĺŁĵĽıŖC;sun|20=ت د;łİңғŋCĵŀłĵңĳŖC|ت ك;łүŁłĵĽ ĺĵĹŖĽĳŖCĺŖ ĺĵňĺŖC ĺĵň|30=ب ز د;ı ķ Ĵ|ب ز;ı ķ|41=Ķ|5612=تاڭعىC;łİңғŋC|51218=تۇستەن كەيىنگىL;łүŁłĵĽ ĺĵĹŖĽĳŖL|51821=كەشىC;ĺĵňĺŖC|52106=تۇنگى;ءتۇن;łүĽĳŖC|60=ءتۇن جارىمى;łүĽ Ķİŀŋļŋ|612=تۇسكىAال ءتۇس;łүŁĺŖAİĻłүŁ|90=ĶŋĻ|
^400 łŃĽłĸĺŃĽE ĺŃĽCAĽ|ŋłĻİŀĸĺŃĽF ĺŃĽCB|ŎĽĺŃĽB ĺŃĽB|ĺӗҫĽĵŀĽĸĺŃĽH ĺŃĽCAҫ|ōŀĽĵĺŃĽD ĺŃĽB|ňӑļİłĺŃĽE ĺŃĽCAļ|ĲŋŀŁİŀĽĸĺŃĽH ĺŃĽCAŀ|20=ĺ Ń|ĺ Ņ|30=Ņ Ł Ň|Ņ Ł|48=ŁĵŅ|80=ŁĵŅ|90=ҫŃĻ|YMD
^400 ľŀňľłB|ňĸĽİŀİB|ĺŅİİŀİC|ĵİŀİB|ĿӏĵŀİŁĺİC|ňŃľłC|ĺӏĸŀİC|30=ļİŁŁľ;Ĳ ō łӏ ŏ|Ĳ ō|YMD
^400 ĺŊŃŋŀĸŁӕŀAŀŁ|ĴŋņņӕĳAņĳ|ӕŀłŋņņӕĳC|ņŋĿĿӕŀӕļAĿŀ|ļŀıAİĹŀӕļıľĽ|ŁıłAİıİł|ŅņıAŃŋņİŃıľĽ|20=ӕļıĸŁıľĽŋ ŀİķļӕ|ӕļıĸŁıľĽŋ ńӕŁłӕ|30=Ľ Ĵ İ|Ľ Ĵ|49=İķ|70=İķ|
^400 ĴňıAŃňİĽıĵ|ŁňıAĵňİĽıĵ|ŇňıAľŀňİĽıĵ|ĿňıAİĽҷňİĽıĵ|ҷŃļŊİAļŊ|ňĽıAİĽıĵ|ŏňıAĺňİĽıĵ|30=łľļ;Ŀĵļ|Ŀİļ;ļ|49=Łľİłĸ|70=Łľİłĸ|
^400 Ĵİıİİ|ļĸĳļİŀ|һİŀıİ|Ŀүŀıō|ıİİŁİĽ|ıĸļıİ|Ľĸļİ|30=bce|ce|41=ľĽľĹ|434=һİŀŋĽ|YMD
^f00 ŘŲŢ;łşŠ ŘŲł őŘŢ|ţྷł;łşŠ ţྷł Ŕ|ŕŴŢ;łşŠ ŕŴŢ ŖŴ|ŦńŦ;łşŠ Ŕ ŦńŦ|Ŧྤźœ;łşŠ Ŧྤźœ Ŕ|ŉŲ;łşŠ ŉŲ Ř|şླ;łşŠ şླ Ŗ|20=Ŧྔ ņ|ŕྱŲ ņ|30=bce|ce|48=ŦྐŢ;ţż;Śżő;Ř|şླ|415=ŦྤྱŲ;ņŴ;łşŠ|440=ŚźŦB|71=Śżő;ņŴ|80=ŦྐŢ Ř|YMD
^f00 01=şླ Ŗ őń ŔżŠŲC1 ŚźŦ|şླ Ŗ łŉŲŦ ŔŠŲC2 ŚźŦ|şླ Ŗ łŦŴŘ ŔŠŲC3 ŚźŦ|şླ Ŗ ŖŞŲ ŔŠŲC4 ŚźŦ|şླ Ŗ ţྔ ŔŠŲC5 ŚźŦ|şླ Ŗ őྲŴł ŔŠŲC6 ŚźŦ|şླ Ŗ ŖőŴœ ŔŠŲC7 ŚźŦ|şླ Ŗ ŖŢྒྱő ŔŠŲC8 ŚźŦ|şླ Ŗ őłŴ ŔŠŲC9 ŚźŦ|şླ Ŗ ŖŅŴ ŔŠŲC10 ŚźŦ|şླ Ŗ ŖŅŴ łŅŲł ŔŠŲC11 ŚźŦ|şླ Ŗ ŖŅŴ łŉŲŦ ŔŠŲC12 ŚźŦ|11=şླ Ŗ;łşŠ şླ Ŗ|ŘŲł őŘŢ;łşŠ ŘŲł őŘŢ|ţྷł Ŕ;łşŠ ţྷł Ŕ|ŕŴŢ ŖŴ;łşŠ ŕŴŢ ŖŴ|Ŕ ŦńŦ;łşŠ Ŕ ŦńŦ|Ŧྤźœ Ŕ;łşŠ Ŧྤźœ Ŕ|ŉŲ Ř;łşŠ ŉŲ Ř|20=Ŧྔ őྲż|ŕྱŲ őྲż|30=ŦྤྱŲ ţż Ŧྔżœ|ŦྤྱŲ ţż|41=ţżŠŲ|48=ţż;ŠŲ|415=ŦྤྱŲ|440=ŚźŦ|YMD
月 曜 日 のEA|火 曜 日 のEA|水 曜 日 のEA|木 曜 日 のEA|金 曜 日 のEA|土 曜 日 のEA|日 曜 日 のEA|20=午 前|午 後|30=西 暦 紀 元 前;紀 元 前|西 暦 紀 元C|41=年|44=日|48=秒;時;分|412=の|434=月|5412=朝|51216=昼|51619=夕 方|51923=夜|52304=夜 中|60=真 夜 中|612=正 午|90=年|YMD
^6600 週 一;ğ 期 一;周 一|週 二;ğ 期 二;周 二|週 三;ğ 期 三;周 三|週 四;ğ 期 四;周 四|週 五;ğ 期 五;周 五|週 六;ğ 期 六;周 六|週 日;ğ 期 日;周 日|20=上 ŝBļB午|下 ŝBļB午|30=西 元 前;公 元 前|西 元;公 元|41=年|44=日|48=點;点;ł;时|434=月|55=凌 Ũ|5508=清 Ũ|5812=朝 早|51213=中 午|51319=下 ŝBļ|51924=夜 Ś|60=午 夜|90=年|YMD
^4e00 週 Ā;星 期 Ā;周 Ā;mon|週 二;星 期 二;周 二;tue|週 ĉ;星 期 ĉ;周 ĉ;wed|週 四;星 期 四;周 四;thu|週 五;星 期 五;周 五;fri|週 六;星 期 六;周 六;sat|週 日;星 期 日;周 日;sun|20=Ċ 午|ċ 午|30=西 元 前;公 元 前;bce|西 元;公 元;ce|41=年|44=日|48=時;时|434=月|55=凌 晨|5508=清 晨;早 Ċ|5812=Ċ 午|51213=ĭ 午|51319=ċ 午|51924=晚 Ċ|60=午 夜|90=年|YMD
^980 ĨĿĂĥŌĕľĬľ;mon|ĲňĬľĕĪŋĕĪľ;tue|įļŁĮĶĕňĶľ;wed|ĶėŋĲĶŇĨ;thu|ćİľć;fri|ĥľĂĜ;sat|ĨŋĂĮľćĜĿĂ;sun|20=ĨŁĮľĂ;ď ďĮ|ĪĿ ďĮ|30=ĬĿ ĸĿ ć;ĖŃ ĮĮľĂ;bce|ĸĿ ć;ĖŃ ĮĤŁĂ;ce|48=Ħľ|ėŀ|70=ėŀ|
^980 ĸŋĮĬľİC|ĮęōėĲĬľİE|ĬŁħĬľİC|ĬŃĹĸōĪĤĿĬľİHCķōĪĤĿĬľİ|ĶŁĕōİĬľİE|ĶĨĿĬľİC|İĬĿĬľİC|20=ĪłİōĬľĹōģ|ąĪİľĹōģ|30=ĖōİĿĸōğĪłİōĬDăĪłă|ĖōİĿķōğľĬōĦDăAŃķōğľĬōĦ|49=ď|5406=ĭŋİĬŇĲľįļC|5612=ĸĕľĲĬŇĲľįļD|51216=ĦŁĪŁİĬŇĲľįļE|51618=ĬĿĕľĲ|51820=ĸĨōħōįľĬŇĲľįļG|52004=İľĤōİĿĬŇĲľįļF|70=ď|90=Ĭěİ|
^980 ĸŋĮĬľŰC|ĮęōėĲĬľŰE|ĬŁħĬľŰC|ĬŃĹĸōĪĤĿĬľŰCķōĪĤĿĬľŰHC|ĶŁĕōŰĬľŰE|ĶĨĿĬľŰC|ŰĬĿ;ĦŇēĬľŰC|20=ĪłŰōĬľĹōĨHģ|ąĪŰľĹōĨFģ|30=ĖōŰŀă Īłă|ĚĿ ć;ĖōŰŀă|49=at|70=at|90=ĬěŰ|
^b00 ĸŋĮĬľİC|ĮęōėĳĬľİE|ĬŁħĬľİC|ėŁİŁĬľİD|ĶŁĕōİĬľİE|ĶĨĿĬľİC|İĬĿĬľİC|20=ĪłİōĬľĹōĨ|ąĪİľĹōĨ|30=bceB|ce;ad|48=ĠľİŇ|90=Ĭİōķ|MDY
^a80 ĸŋĮĵľİC|ĮĂėĳĵľİD|ĬŁħĵľİC|ėŁİŁĵľİD|ĶŁĕōİĵľİE|ĶĨĿĵľİC|İĵĿĵľİC|30=Ĉ ĸ ĪłİōĵŇ|ĸľ įŁ;Ĉ ĸ|5412=ĸĵľİŇD|51216=ĬĪŋİŇD|51620=ĸľĂĜŇD|52004=İľĤōİŇEĿ|60=ĮħōįİľĤōİĿ|90=ĵİōķ|
^c80 ĸŋĮĵľİC|ĮĂėĳĵľİD|ĬŁħĵľİC|ėŁİŁĵľİD|ĶŁĕōİĵľİE|ĶĨĿĵľİC|ĭľĨŁĵľİD|20=ĪłİōĵľĹōĨ|ąĪİľĹōĨ|30=ĕōİĿ Īł ĕľĲG|ĪōİĸĕōĤ Ķĕ;ĕōİĿ Ķ|48=ĸĮįĕōĕņ;ėņ|İĂĦŁ|5612=Ĭņĳėōėņ|51218=ĮħōįľĹōĨ|51821=ĸĂĜņ|52106=İľĤōİĿ|60=ĮħōįİľĤōİĿD İľĤōİĿ|70=İĂĦŁ|90=ĵİōķ|
^c00 ĸŋĮĵľİĂC|ĮĂėĳĵľİĂD|ĬŁħĵľİĂC|ėŁİŁĵľİĂD|ĶŁĕōİĵľİĂE|ĶĨĿĵľİĂC|ĆĦĿĵľİĂC|30=ĕōİŀĪł;bce|ĕōİŀĶ;ce|48=ĕĿ|5612=ĉĦįĂ|51218=ĮħōįľĹōĨĂ|51821=ĸľįĂĤōİĂ|52106=İľĤōİĿ|60=ąİōħİľĤōİĿ|90=ĸĂĵĤōĸİĂ|
^d00 ĤĿęōĕžEĳľĴōĚ|ĚŊĵōĵľĴōĚE|ĬŁħŻCĨľĴōĚ|ĵōįľĴľĴōĚEĂ|ĵņĳōĳĿįľĴōĚF|ĶĨĿįľĴōĚC|ĞľįżCıľĴōĚ|30=ĬĿĸĿćD|ĸĿć;ĎġĿ|48=Ĩō|5306=ĪŁĲżĚōĚņ|5612=İľĵĿĲņ|51214=ĉĚōĚįōĕōĕō|51415=ĉĚōĚĤĿİĿĞōĞō|51518=ĵňĕŁĨōĨŇİĂ|51819=ĸĨōħōį|51903=İľĤōİĿ|60=ążĦōħİľĤōİĿ|612=ĉĚōĚ|90=ĵżķĂ|
^b80 ĤĿęōĕĳōDB|ĚņĵōĵľįōDB|ĪŁĤĩōCB|ĵĿįľĴĩōDB|ĵņĳōĳĿDB|ĚĩĿA|ĞľįĿıŁDB|20=ĮŁıōĪĕĲō|ĪĿıōĪĕĲō|30=ĪŊ Ě ĮŁ;ĕĿ ĮŁ|ĪŊ Ě;ĕĿ ĪĿ|49=ąĩōıŁ|5305=ąĤĿĕľĲň|5512=ĕľĲň|51214=ĮĤĿįĮō|51416=ĪĿıōĪĕĲō|51618=ĮľĲň|51821=ąĨōĤĿ ĮľĲň|52103=ćİĵŁ|60=ĨĳōĳĿİĵŁ|612=ĨģōĪĕĲō|70=ąĩōıŁ|90=ĆģōğŁ|
^a00 ĸŋĮĵľİC;پیر|ĮŰėĲĵľİD;منگل|ĬŁűħĵľİD;بُدھ|ĵŀİĵľİC;جمعرات|ĸļŁűĕİĵľİF;جمعہ|ĸļĨŀĵľİDCĿűĚİĵľİG;ہفتہ|ĐĤĵľİB;اتوار|20=Īł ĦŁ|Ĭľ ĦŁ|30=Ĉ Īł;ايساپورو|ĸŰĨ;Ĉ ĸŰ;سں|5412=ĸĵŇİŇ|51216=ĦŁĪĹĿİŇ|51621=ĸļľĮŀĂD|52104=İľĤŀĂC|60=ąűħŀ İľĤ|90=ĸľĲ|
^600 žیı;ĳňŅňħı|Ņņگń|Ĩįھ|ĬŅĹıħĪ|ĬŅĹہ|ہŁĪہ|ħĪňħı|20=łĨń įňžہıA į|ĨĹį įňžہıA į|30=łĨń Ņĳیĭ;bce|Ĺیĳňی;ce|48=žı|کň|5412=ĵĨĭ ŅیںC|51216=įňžہı ŅیںE|51618=ĳہ žہı|51820=ĴħŅ ŅیںC|52004=ıħĪ ŅیںC|60=Ģįھی ıħĪ|70=کň|90=ĳħń|
^600 įňĴņĨŇ|ĳŇĴņĨŇ|چŇħıĴņĨŇ|žņĬĴņĨŇ|ĬŅĹŇ|ĴņĨŇ|یکĴņĨŇ|20=łĨńħĲĸŇıA ĸ|ĨĹįħĲĸŇıA ĸ|30=ł ŅBį Ņ|Ņ;į Ņ|413=ĳħĹĪ|51=ņیŅŇĴĨ|5104=ĨħŅįħį|5412=ĵĨĭ|51213=ĸŇı;ĨĹįħĲĸŇı|51319=Ĺĵı;ĨĹįħĲچħĴĪ|51924=ĴĨ|70=ĳħĹĪ|90=ĳħń|YMD
^600 įňņۍBĴņĨŇ|ĳŇĴņĨŇ;įıېņۍ|چŇħıĴņĨŇ;څńıņۍ|žŊņځņۍAņĬĴņĨŇ|ĬŅĹŇ|ĴņĨŇ;ħňņۍ|یکĴņĨŇ;Ŋňņۍ|20=ĺ Ņ|ĺ ň|30=ńŇ Ņیńħį ňړħņįې|Ņ;Ĺ ž|49=į|412=žŇ|70=žŇ|90=کħń|YMD
^600 ħńħīņŊņ|ħńīńħīħġ|ħńģıĨĹħġ|ħńĮŅŊĳ|ħńĬŅĹĩ|ħńĳĨĪ|ħńģĭį|20=ĵĨħĭŋħA|ŅĳħġŋA|30=ł Ņ|Ņ;Ĩ Ņ|49=ŁŊ|51=ŅņĪĵŁ ħńńŊń;ŁŊ ħńŅĳħġ|5103=ńŊńħŋA|5306=ŁŊ ħńĵĨħĭAĬıŋħ|5612=ĵĨħĭŋħA|51213=ĸŇıŋħ|51318=ĨĹį ħńĸŇı|51824=Ņĳħġŋ|70=ŁŊ|90=ħńĳņĩ|
^600 01=کħņňňņی įňňەŅی|ĴňĨħĪی|ĦħĲħıی|ņیĳħņی|Ħħیħıی|ĭňĲەیıħņی|ĪەŅňňĲی|ĦħĨی|Ħەیńňňńی|ĪĴıیņی یەکەŅی|ĪĴıیņی įňňەŅی|کħņňņی یەکەŅی|11=įňňĴەŅŅە|ĳێĴەŅŅە|چňħıĴەŅŅە|žێņĬĴەŅŅە|ھەیņی|ĴەŅŅە|یەکĴەŅŅە|20=Ĩ ņ|į ņ|30=žێĴ Ĳħییņ;bce|Ĳħییņی;ce|44=ھەŅ|428=ی|80=ی|YMD
^600 įۈĴەņĨەB|ĳەŊĴەņĨەB|چħıĴەņĨەB|žەŊĴەņĨەB|ĬۈŅەB|ĴەņĨەB|ŊەŃĴەņĨەB|20=چۈĴĪŉņ ĨۇıۇņA Ĩ|چۈĴĪŉņ ŃېŊŉņA Ń|30=bce|ŅŉńħįŉŊە|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=پ م|م|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
mon|tue|wed|thu|fri|sat|sun|30=bce|ce|YMD
^1c00 ŚśŮB;mon|ŵşŞŮB;tue|ťşŹŜũűC;wed|ťşŹŨūŤD;thu|šşŹŨũŢC;fri|ŧũŦũŢB;sat|ťŤŸŜŮC;sun|20=ťŮśşŜ|ŧŤūşŹ|30=ŵŤ ťŤ ŤE;bce|ŤťţŤ;ce|
^1000 Ÿżĺ;ĝżĺĸŸżĺ;mon|ŵŢżĺĸ;ĝżĺĸĢĄĺĸŵŢżĺĸ;tue|ĝżĺĸĕįĐĺႉ;ĕįĐĺႉ;wed|ŽĐĺĸ;ĝżĺĸŽĐĺĸ;thu|Ğįŵĺĸ;ĝżĺĸĞįŵĺĸ;fri|Ğĝĺ;ĝżĺĸĞĝĺ;sat|ĝżĺĸĢႃĸĐĭĐĺႉ;ĐĭĐĺႉ;sun|20=ĐŸAĽżĺႈŸĝĺႉ|ĐĽżĺႈĜႃႈAĜ|30=ĕĮႇŸĮႇĢĮĸF|ŸĮႇĢĮĸ;ĢıႇĐĮႇ|90=ĕĮ|YMD
^1000 ĐĔĄĺĹĜĬ|ġĄĺĹĂī|ėįĒĹēğİĸ|ĀļĬĞĕĐıĸ|ĞıĬĀļĬ|ąĔı|ĐĔĄĺĹĂĔĽı|20=ĔĶĔĀĺ|ĊĔı|30=ĘĮąĮġĮĸD|ġĒıĮ;ąĮġĮĸ|44=ěĀĺ|512=ĔĶĔĀĺ|51216=ĔıķĜĚĺ|51619=ĊĔı|51924=Ċ|60=ĞĔĺĸāıīĄĺĚĶ|612=ęĽĔĺĸĐĊķĺ|90=Ĕľąĺ|
^e00 ħıęĈıęėģŌėĵňI;ĈıęėģŌA|ĭıćĄĲģA;ħıęĭıćĄĲģėĵňI|ħıęĞĸĘėĵňF;ĞĸĘA|ħıęĞĤīıĪĚĔĵėĵňK;ĞĤīıĪB|ĨĸāģŌA;ħıęĨĸāģŌėĵňH|ŀĪĲģŌ;Ī;ħıęŀĪĲģŌėĵňH|ĭĲėĴĕĢŌB;ħıęĭĲėĴĕĢŌėĵňJ|20=āňĭęŀėĵňĢć|īĥıćŀėĵňĢć|30=āňĭę Ī ĨEĄ Ĩ|Ī Ĩ;Ą Ĩ|48=ħĴęĲėĵ;ęĲĬĴāĲBėĵA;ėĵň|ŀħĥĲ|5612=ŃęĕĭęŀĊŉĲ;ĕĭęŀĊŉĲ|51213=ŃęĕĭęĚňĲĢ;ĕĭęĚňĲĢ|51316=ĚňĲĢ|51618=ŃęĕĭęŀĢŇę;ĕĭęŀĢŇę|51821=ĄňōĲ|52106=āĥĲćĄķę|60=ŀėĵňĢćĄķę|612=ŀėĵňĢć|70=ŀħĥĲ|80=ęĲĬĴāĲA|ęĲėĵ|ħĴęĲėĵ|90=ěĵ|
^e80 ħıęĈıę;Ĉıę|ĭıćĄĲę;ħıęĭıćĄĲę|ħıęĞĸĔ;ĞĸĔ|ħıęĞİīıĔ;ĞİīıĔ|Īĸā;ħıęĪĸā|ŀĪĻĲ;ħıęŀĪĻĲ|ĭĲėĴĔ;ħıęĭĲėĴĔ|20=āňĭęėňĽć|īļıćėňĽć|30=āňĭę Ą Ī|čĸā Ą Ī;Ą Ī|48=łġć;ħĴęĲėĵ;ęĲėĵ|5512=ŀĊĻŉĲ;ĕĭęŀĊĻŉĲ|51216=ĪħĲč;ĕĭęĚňĲč|51620=Łĥć;ĕĭęŁĥć|52005=ĕĭęāĲćĄķę;āĲćĄķę|60=ėňĽćĄķę|612=ėňĽć;ĕĭęėňĽć|80=łġć|ęĲėĵ|ħĴęĲėĵ|90=ěĵ|
^580 01=őřŠŕŐŨD|őŤőŨŕŐŨD|őŞŨť|őŐŤŨřŜD|őŞŐř|őřŕŠř|őřŕŜř|őŐŕŒŕšŘD|őšŤŘŞőŨD|őŐŕŧŘŕőŨD|őŠŕőŞőŨD|őœŦŞőŨD|11=řŕŝ ũŠřDő|řŕŝ ũŜřũřDŒ|řŕŝ ŨőřŢřDœ|řŕŝ ŗŞřũřDŔ|řŕŝ ũřũřDŕ|ũőŪ;řŕŝ ũőŪ|řŕŝ ŨŐũŕşDŐ|20=ŜŤŠŔ Ŧ|ŐŗŔ Ŧ|30=ŜŤŠŔ š;bce|ŜšŤřŨŔ;ce|44=ő|48=Ŕ|őũŢŔ|5306=ŜŤŠŕŪ őŕŧŨ|5612=őŕŧŨAőŕŧŨ|51216=ŦŔŨřřŝ;őŦŔŨřřŝ|51618=ŐŗŨ ŔŦŔŨřřŝBŔ Ŧ|51822=ŢŨő;őŢŨő|52203=ŜřŜŔ;őŜřŜŔ|60=ŗŦŕŪ|70=őũŢŔ|90=ũŠŔ|
^580 ŞŐĸŠŘřŧ|œřŠšŘřŧ|ŞřŘŕŕŐŚ|œŐŠŢŨũŘřŧ|ŤĿŨŲķŘřŧ|ũőŪ|ŖŕŠŘřŧ|20=ŤĿŐķŨŞřŘŐĸŒ|ŠŐĸśŞřŘŐĸŒ|30=bce|ce|44=Řş|48=œŢŝ|
월요일A|화요일A|수요일A|목요일A|금요일A|토요일A|일요일A|20=오전|오후|30=bceB|ce;ad|41=년|월|44=일|48=초;시;분|5306=아침|5612=오전|51218=오후|51821=저녁|52103=밤|60=자정|612=정오|90=년|YMD
thứ haiD2B 2|thứ baD3B 3|thứ tưD4B 4|thứ nămD5B 5|thứ sáuD6B 6|thứ bảyD7B 7|cnAhủ nhật|20=sa|ch|30=tcn|scn|48=ngày;giờ|415=tháng;lúc|424=năm|5412=sáng|51218=chiều|51821=tối|52104=đêm|60=nửa đêm|612=trưaB|71=lúc|80=giờ|90=năm|
^1e80 ōjṓ ajé;ɔjɔ́ ajé;ajé|ōjṓ ìsĹ́gun;ɔjɔ́ ìsɛ́gun;ìsĹ́gunEBɛ́gunE|ōjṓrúE;ɔjɔ́rúE|ōjṓbōE;ɔjɔ́bɔE|ōjṓ Ĺtì;ĹtìB;ɛtìB;ɔjɔ́ ɛtì|ōjṓ àbámĹ́ta;ɔjɔ́ àbámɛ́ta;àbámĹ́taDɛ́taD|ōjṓ àìkú;ɔjɔ́ àìkú;àìkúC|20=àárṑCɔ̀|ṑsán;ɔ̀sán|30=bce|ce;ad|49=ní|70=ní|90=ōdún|
^1e80 mōndeC|tiuzdeeC|wenezdeeC|tōōzdeeC|fraŋdeeD|satōdeeC|ťkaAbōchŋ ťka;sōndeeC;mbōsŋ ťka|20=n ťtťtť|n abalŋFi|30=bceB|ce;ad|49=na|70=na|90=afō|
^1e80 mṓndèD|tiúzdèC|wĹ́nĹ́zdèD|tṓzdèD|fraídèD|sátōdèC|sṓndèD|20=fō mṓninAm|fō ívninAi|30=bkAjt|kiy;jt|49=fō|70=fō|90=yiĹ|
^1380 ŉŅį;ĤľřœŉŅį|ŔĵŁĢĦC|ŦĢŁĢĦC|ŅĩŁĢĦC|ŧľĩĶōŗC|ňŕľ;Ĥľřœňŕľ|ņōĬ;ĤľřœņōĬ|20=ŌľĴ|ŒįűĢŗŢD|30=bceB|ce;ad|49=ĤľĢ|512=ŌľĴ|51224=ŒįűĢŗŢ|612=ĢĦ|70=ĤľĢ|90=ĤŕŘŴŌŗŒĢ|MDY
^1780 ąŐēŒđAēŒđ|ĢĄŒĂĶĚ|ĖĻĒ|ĖŒĚĠğŒĔďķōD|ğĻĀŒĚ|ğŅĚō|ĢĶđķďŒę|20=ĖŒĚĹĀ|ěŒĄĶą|30=ĘĻē Ă ğ;bce|Ă ğ;ce|49=ēŅĘŉńĄ|512=ĖŒĚĹĀ;ēŅĖŁěĖŒĚĹĀ|51218=Ěğŀě;ēŅĖŁěĚğŀě|51821=ěŒĄĶą;ēŅĖŁěěŒĄĶą|52124=ęĔŋ;ēŅĖŁěęĔŋ|60=ĢĒŒĚĶďŒĚ|612=ĐŒĄŃďŒĚĄŋ|70=ēŅĘŉńĄ|90=ĆŒēĶņ|
^1080 ŝŠŨŐőŐŗŘC|šŐśŨŐőŐŗŘC|ŝŗŮŨŐőŐŗŘC|ŮţŗŨŐőŐŗŘC|ŞŐŠŐšřŔŕŘC|ŨŐőŐŗŘC|řŕŘŠŐC|20=ŨţŐœŦŔśœŔ|ŨţŐœŦ ŨŔśœŔŒ|30=ūŕ Ŭ;ũŕ ŔŠŐśœŔ|ũŕ ŔŠŐ;ŐŮ Ŭ|5512=œŘŚŘŗCŐC|51218=ŜŐŨţŐœŦŔŕšIŘG|51821=šŐŦŐśŝšFC|52105=ŦŐśŘŗCŔC|60=ŨţŐŦŐśŔšG|612=ŨţŐœŦŔšFE|90=ŬŔŚŘ|
^500 ťրůŸւŷšŢũūC|ťրքBťքŷšŢũū|ŹրքAŸրťքŷšŢũū|ŰŶţAūŶţŷšŢũū|ŸւրŢšũC|ŷŢũAšŢšũ|ůūրšůūC|20=ůťŽօրūց šżšŻAš|ůŰAťŽօրūց ŰťſŸ|30=Ŵ ũ š|Ŵ ũ|48=ūŶ|ũ|56=ţūŷťրžšEŨE|5612=šżšžŸſŵšŶF|51218=ցťրťůžšEŨE|51824=ťրťůŸŵšŶE|60=ůťŽţūŷťրūŶH|612=ůťŽօրūŶE|70=ũ|80=ūŶ|90=ſšրū|
^1200 İኞ|ěክİኞC|Ĩšዕ|Đęĵ|ዓĭť|ŅዳĜ|እđድ|20=ጥዋŵ|ከİዓŵ|30=ዓ ዓ|ዓ ĝ|56=ŠČĊŵ;ČĊŵ|5612=ጥዋŵ|51218=ከİዓŵ|51824=ŠĝĽŵ;ĝĽŵ|60=እኩĈ ČĊŵ|612=ŀŵĭ|90=ዓĘŵ|
^1200 İኑይB|İĉĵB;Ġĉĵ|ĨšዕB|ኃęĵ;ēęĵB|ዓĭŢB|ŀዳĝB|İንŠŵB|20=ንጉĆ İዓŰ;ŅድĘ ፍĭł ĘዓčŲA ፍĭ ĘዓBŀ|ድĕĭ İዓŵA ŀ;ደĕĨ ፍĭŀ ĘዓčŲB ፍĭ Ęዓ|30=ዓ ዓ;Ņ č ክ|ድ č ክ;ዓ ĝ|49=İዓŵ|70=İዓŵ|90=ዓĘŵ|MDY
^380 ĴĵŅńĭŁıC|ńŁįńķC|ńĵńĬŁńķC|ŀĭļŀńķC|ŀıŁıŃĺĵŅĮC|ŃĬĲĲıńĿC|ĺŅŁĹıĺĮC|20=ŀ ļ|ļ ļ|30=ŀ ŇBĺ Ň|ļ Ň;ĺŇ|49=ŃńĹŃ|5412=ńĿ ŀŁŉį;ŀŁŉį|51217=ńĿ ļĵŃķļĭŁĹ;ļĵŃķļĭŁĹE|51720=ńĿ ıŀŌĳĵŅļı;ıŀŌĳĵŅļıD|52004=ńĿ ĲŁĬĴŅ;ĲŁĬĴŅ|70=ŃńĹŃ|90=ĭńĿŃ|
^d80 ŃĳŔįŏ|ąğńĻŔŀŏįŏC|Ķįŏįŏ|ĶŊĻńŃŊĴĭŒıŊįŏF|ŃŒĚŔĻŏįŏD|ŃřıŃŔĻŏįŏC|ĉĻŒįŏ|20=Ĵř ŀ|Ĵ ŀ|30=ĴŜĴř;ĚŊĻŒ ĴŖ|ĴŜ ĺŔ;ĚŊĻŒ ŀ|412=įŒı|51=ĸŐįŒĺĸħ ĴŃŔ|5106=ĴŏıŊįĻ|5612=ċįŚ|51214=įŀĽŊ|51418=ńŀŃ|51824=Ļő|60=ĸŐįŒĺĸ|612=ĸİŊĺŏńŊıĺ|70=įŒı|90=ŀĻŊłĺ|YMD
^11100 ĥħğĴĝĢĴH|ğħāĉħģĴĝĢĴN|ĝĪĖĴĝĢĴH|ĝĳĢĨĥĪěĴĝĢĴP|ĥĪćĴćĮĢĴĝĢĴP|ĥħĚĨĝĢĴH|ĢħĝĨĝĢĴH|30=ĈĳĢĨČĴđĴěīĢĴĝħNħěīĢĴĝěĴĘħ|ĈĳĢĨČĴđěĴĘħ|5406=ěħĖĳĠăğħģĳĠĬ|5612=ĝĬĚĳĠĬ|51216=ĘĨĝĪĎĳĠ|51618=ĝĬģĳĠĬ|51820=ĥĎħĚĳĠ|52004=ĢĬĖĴ|
^700 01=ĒğĢĘĢ ĒFĐĚĪĝĐ|ĒīĒě|ĒĐĕĪ|ĒĢĝģĢ|ĒĐĝĪ|ĒĚęĝĪĢ|ĒĬġĘę|ĒĐĒ|ĒĐĝĠĘĠ|ĒĬīĪĝĢ ĩĕġĝĐGĐ|ĒĬīĪĝĢ ĒGĐĚĪĝĐ|ĒğĢĘĢ ĩĕġĝĐFĐ|11=ĬĪĝĢĒīĒĐD|ĬĠĬĒīĒĐC|ĐĪĒĥĒīĒĐD|ĚġīĒīĒĐC|ĥĪĘĒĬĐC|īĒĬĐ|ĚĕĒīĒĐB|20=ĩě|Ēě|30=ĩġAĕĚ|īġ;ĕĚ|44=Ē|49=ĒīĥĬĐ|70=ĒīĥĬĐ|
^1e900 ĢńĩĵĲŋģīH;aaɓndeC|ĥĢıĦĢńĪīDĦ;mawbaareC|Ķīħ;ĲĶīħĤĢńĪī;njeslaareC|ĲĢńħĢńĲģīH;naasaandeC|ĥĢıĲģīDģ;mwdAawnde|ĸĮĪĦĭĪņīF;hoore biirAbi|ĪīĬĦĭĪņīF;dewoC|20=Ģİ;subaka|ĩİ;kikiiɗe|30=ĢĺĳBĢĭ;h i|ĺĳ;ĩĢĭ;c i|49=ī|70=ī|
^2d00 İŢŏİřC;aynasC|İřŉŏİřC;asinasC|İĽŕİřC;akṛasC|İĽšİřC;akwasC|řŉŎšİř;İřŉŎ;asimwasD|İřŉĹŢİřD;asiḍyasD|İřİŎİřC;asamasC|20=ŜŉļİšŜ;tifawt|ŜİķĳĳšİŜ;tadggwat|30=ķİń;daɛ|ķļń;dfɛ|
^2d00 İŢŏİřC|İřŉŏİřC|İĽŕİřC|İĽšİřC|İřŉŎšİřD|İřŉĹŢİřD|İřİŎİřC|20=ŜŉļİšŜ|ŜİķĳĳšİŜ|30=ķİń;bce|ķļń;ce|
^1400 Ĵᓂ ĊᔭᒥĦāŮᓯųĤ|ᓃᓱŮᓯųĤ|ċıĦŕĘģ|ĴᓂċıĦŕĘģ|ūųĨ ᒫŎᓇčŮᓯųĤ|ᒫŎᓇčŮᓯųĤ|ĊᔭᒥĦāŮᓯųĤ|20=Ċᒼ;āᒼ|Ĳᒼ|30=bce|ce|YMD
^10480 šŘ͘ŬŘ ŬŘšś͘ŧţ|šŘ͘ŬŘ ŷşŵŪ͘ŬŘ|šŘ͘ŬŘ ŷşŵŘŜţ|šŘ͘ŬŘ ŷşŰŪŬŘ|šŘ͘ŬŘ ŰŘ ŵŘŲŘ Żţ͘|šŘ͘ŬŘ ŪŤŘŸş ţ͘Ťş|šŘ͘ŬŘ ŷŘŤŘ͘ŰŘŤţ|30=bce|ce|YMD
^a500 ꗳꗡꘉ;tɛɛnɛɛ|ŚŞŚ;talata|ŉŞŒ;alaba|ŉĤņŢ;aimisa|ŉĤŀŮ;aijima|ĻĬĳ;siɓiti|ŞŌĵ;lahadi|30=bce|ce|
^1e100 ĈĦ;mon|ĆĨİ;tue|ėĄĤİĦ;wed|ęĤıĨ;thu|đĤıĨ;fri|Ċħĳ;sat|ĎĤĲ;sun|30=ĜĆĪ|ce|YMD
^a280 ꆏōAĂō|ꆏꑍAĂꑍ|ꆏꌕAĂꌕ|ꆏĂꇖAꇖ|ꆏĂꉬAꉬ|ꆏĂꃘAꃘ|ꑬꆏꑍB|20=ꎸꄑ|ꁯŒ|30=ꃅŊꂿ|ꃅŊĂ|41=ꈎ|44=ꑍ|434=ꆪ|YMD
^780 ŞŐŬœŊŬşŏŲD|ŞŐŬşŏŲD|ŞŎţŎŲşŏŲC|œŌşŏŲC|śŌŬţŌŲŬşŏŲD|ŞōŲŘōşŏŲD|ŞŊůřŌşŏŲD|20=ś|ť|30=Ōś š Ţōū|Ōś š ŞŐū|YMD`;

/** The order of each locale that differs from the one it falls back to. */
export const ORDER_TABLE: string = `DMY bal-Latn ca-ES-valencia en-001 en-150 en-AE en-AG en-AI en-AT en-AU en-BB en-BE en-BM en-BS en-BW en-BZ en-CC en-CH en-CK en-CM en-CX en-CY en-CZ en-DE en-DG en-DK en-DM en-EE en-ER en-ES en-FI en-FJ en-FK en-FM en-FR en-GB en-GD en-GE en-GG en-GH en-GI en-GM en-GS en-GY en-HK en-HU en-ID en-IE en-IL en-IM en-IN en-IO en-IT en-JE en-JM en-KE en-KI en-KN en-KY en-LC en-LR en-LS en-LT en-LV en-MG en-MO en-MS en-MT en-MU en-MV en-MW en-MY en-NA en-NF en-NG en-NL en-NO en-NR en-NU en-NZ en-PG en-PK en-PL en-PN en-PT en-PW en-RO en-RW en-SB en-SC en-SD en-SG en-SH en-SI en-SK en-SL en-SS en-SX en-SZ en-TC en-TK en-TO en-TT en-TV en-TZ en-UA en-UG en-VC en-VG en-VU en-WS en-ZM en-ZW ks-Deva se-FI sv-AX sv-FI zh-Hans-HK zh-Hans-MO zh-Hans-SG zh-Hant-HK zh-Hant-MO
MDY es-PA es-PR sd-Deva
YMD en-CA en-JP en-SE en-ZA fr-CA`;

/** Languages below modern coverage with a full month name that is a modern language's name for another month. */
export const RIVAL_LANGUAGES: string = `mfe`;
