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

/** A row for each language: its code, then groups of a kind, a value in hexadecimal and the keys of its words. */
export const WORD_TABLE: string = `aa|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
ab|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
af|11ma,maandag|12di,dinsdag|13wo,woensdag|14do,donderdag|15vr,vrydag|16sa,saterdag|17so,sondag|20vm|21nm|30v c,v g j|31g j,n c|49om|4com
agq|11kpa,tsuʔukpà|12ghɔ,tsuʔughɔe|13tsuʔutɔ̀mlò,tɔm|14tsuʔumè,ume|15ghɨ,tsuʔughɨ̂m|16dzk,tsuʔndzɨkɔʔɔ|17nts,tsuʔntsɨ|20a g|21a k|30sk|31bk
ak|11dwo,dwoada|12ben,benada|13wuk,wukuada|14yaw,yawoada|15fia,fiada|16mem,memeneda|17kwa,sun|20an|21anw|30ak|31ka,ke|49wɔ
am|11ሰኞ|12ማክሰ,ማክሰኞ|13ረቡዕ|14ሐሙስ|15ዓርብ|16ቅዳሜ|17እሑድ|20ጥዋት|21ከሰዓት|30ዓ ዓ|31ዓ ም
an|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
ann|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
apc|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
ar|11الاثنين|12الثلاثاء|13الأربعاء|14الخميس|15الجمعة|16السبت|17الأحد|20ص,صباحًا|21م,مساءً|30ق م|31ب م,م|49في
arn|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
as|11সোম,সোমবাৰ|12মঙ্গল,মঙ্গলবাৰ|13বুধ,বুধবাৰ|14বৃহ,বৃহস্পতিবাৰ|15শুক্ৰ,শুক্ৰবাৰ|16শনি,শনিবাৰ|17দেও,দেওবাৰ|20পূৰ্বাহ্ন|21অপৰাহ্ন|30খ্ৰীঃ পূঃ|31খ্ৰীঃ,চি ই|49at
asa|11jtt,jumatatu|12jnn,jumanne|13jtn,jumatano|14alh,alhamisi|15ijm,ijumaa|16jmo,jumamosi|17jpi,jumapili|20icheheavo|21ichamthi|30km|31bm
ast|11llu,llunes|12mar,martes|13mié,miércoles|14xue,xueves|15vie,vienres|16sáb,sábadu|17dom,domingu|20am,de la mañana,mañana|21de la tarde,pm,tarde|30e c,edc|31d c,dc|48de,les|49a
az|11b e,bazar ertəsi,mon,б е,базар ертәси|12tue,ç a,çərşənbə axşami,ч а,чәршәнбә ахшамы|13wed,ç,çərşənbə,ч,чәршәнбә|14c a,cümə axşami,thu,ҹ а,ҹүмә ахшамы|15c,cümə,fri,ҹ,ҹүмә|16sat,ş,şənbə,ш,шәнбә|17b,bazar,sun,б,базар|20am,ам|21pm,пм|30b e ə,bce,e ə,б е ә,е ә|31b e,ce,y e,б е,ј е
ba|11дүш,дүшәмбе|12шиш,шишәмбе|13шар,шаршамбы|14кес,кесаҙна|15йом,йома|16шәм,шәмбе|17йәк,йәкшәмбе|20am|21pm|30б э т|31б э|41й|48сәғ|49й
bal|11do,doshambeh,mon|12say,sayshambeh,tue|13chá,chárshambeh,wed|14pan,panchshambeh,thu|15fri,jom,jomah|16sat,sha,shambeh|17sun,yak,yakshambeh|20am|21pm|30bce,pha,pm|31ad,ce,ha
bas|11nja,ŋgwà njaŋgumba|12uum,ŋgwà ûm|13ŋge,ŋgwà ŋgê|14mbɔ,ŋgwà mbɔk|15kɔɔ,ŋgwà kɔɔ|16jon,ŋgwà jôn|17nɔy,ŋgwà nɔ̂y|20i bikɛ̂glà|21i ɓugajɔp|30b y k|31m y k
be|11панядзелак,пн|12аў,аўторак|13серада,ср|14чацвер,чц|15пт,пятніца|16сб,субота|17нд,нядзеля|20am|21pm|30да н э|31н э|41г|48у|49г,у
bem|11palichimo|12palichibuli|13palichitatu|14palichine|15palichisano|16pachibelushi|17pa mulungu|20uluchelo|21akasuba|30bc|31ad
bew|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
bez|11pa shahuviluha,vil|12hiv,pa hivili|13hid,pa hidatu|14hit,pa hitayi|15hih,pa hihanu|16lem,pa shahulembela|17mul,pa mulungu|20pamilau|21pamunyi|30km|31bm
bg|11пн,понеделник|12вт,вторник|13ср,сряда|14четвъртък,чт|15петък,пт|16сб,събота|17нд,неделя|20am,пр об|21pm,сл об|30пр н е,пр хр|31сл н е,сл хр|41г|48в,ч|49г
bgc|11सोमवार|12मंगलवार|13बुधवार|14बृहस्पतवार|15शुक्रवार|16शनिवार|17ऐतवार|20am,तडके|21pm,सांझ|30bce|31ce
bgn|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
bho|11सोमबार|12मंगलबार|13बुधबार|14बृहस्पतिबार|15शुक्रबार|16सनीचर|17रबीबार|20am,भोर|21pm,सांझ|30bce|31ce
blo|11aɖɩt,aɖɩtɛnɛɛ|12atal,atalaata|13alaarba,alar|14alaamɩshɩ,alam|15arɩs,arɩsǝma|16asib,asiibi|17alah,alahaɖɩ|201 ka,ʊshilè kʊboɖu|212 ja,ʊshilè kʊsasʊ|30naabyŋaɩ,naansyp|31aɩak,nks
blt|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
bm|11mon,ntɛ,ntɛnɛ|12tar,tarata,tue|13ara,araba,wed|14ala,alamisa,thu|15fri,jum,juma|16sat,sib,sibiri|17kar,kari,sun|20am|21pm|30bce,j c ɲɛ|31ce,ni j c
bn|11সোম,সোমবার|12মঙ্গল,মঙ্গলবার|13বুধ,বুধবার|14বৃহস্পতি,বৃহস্পতিবার|15শুক্র,শুক্রবার|16শনি,শনিবার|17রবি,রবিবার|20am|21pm|30খ্রিঃপূঃ,খ্রিস্টপূর্ব|31খৃষ্টাব্দ,খ্রিঃ,খ্রিষ্টাব্দ|49এ
bo|01ཟླ 1 ཚེས,ཟླ བ དང པོའི|02ཟླ 2 ཚེས,ཟླ བ གཉིས པའི|03ཟླ 3 ཚེས,ཟླ བ གསུམ པའི|04ཟླ 4 ཚེས,ཟླ བ བཞི པའི|05ཟླ 5 ཚེས,ཟླ བ ལྔ པའི|06ཟླ 6 ཚེས,ཟླ བ དྲུག པའི|07ཟླ 7 ཚེས,ཟླ བ བདུན པའི|08ཟླ 8 ཚེས,ཟླ བ བརྒྱད པའི|09ཟླ 9 ཚེས,ཟླ བ དགུ པའི|0aཟླ 10 ཚེས,ཟླ བ བཅུ པའི|0bཟླ 11 ཚེས,ཟླ བ བཅུ གཅིག པའི|0cཟླ 12 ཚེས,ཟླ བ བཅུ གཉིས པའི|11གཟའ ཟླ བ,ཟླ བ|12གཟའ མིག དམར,མིག དམར|13གཟའ ལྷག པ,ལྷག པ|14གཟའ ཕུར བུ,ཕུར བུ|15གཟའ པ སངས,པ སངས|16གཟའ སྤེན པ,སྤེན པ|17གཟའ ཉི མ,ཉི མ|20སྔ དྲོ|21ཕྱི དྲོ|30སྤྱི ལོ སྔོན|31སྤྱི ལོ|41ལོའི|48ཚེས,འི,ལོ|4fསྤྱི
bqi|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
br|11lun|12meu,meurzh|13mer,merc her|14yaou|15gwe,gwener|16sad,sadorn|17sul|20a m|21g m|30a raok j k,aak|31ak,goude j k|49da
brx|11सम,समबार|12मंगल,मंगलबार|13बुध,बुधबार|14बिस्थि,बिस्थिबार|15सुखुर,सुखुरबार,सुुखुरबार|16सनि,सनिबार|17रबि,रबिबार|20फुं|21बेलासे|30बि सि,बि सि इ|31ए दि,सि इ|48नि,याव|49नि
bs|11pon,ponedjeljak,пон,понедјељак|12uto,utorak,уто,уторак|13sri,srijeda,сри,сриједа|14čet,četvrtak,чет,четвртак|15pet,petak,пет,петак|16sub,subota,суб,субота|17ned,nedjelja,нед,недјеља|20a m,prijepodne,пре подне,прије подне|21p m,popodne,поподне,послије подне|30p n e,п н е|31n e,н е|41u
bss|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
bua|11дабаа|12мигмар|13һарба|14пүрбэ|15баасан|16бимба|17нима|20am|21pm|30bce|31ce|41оной|42һарын
byn|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
ca|11dilluns,dl|12dimarts,dt|13dc,dimecres|14dijous,dj|15divendres,dv|16dissabte,ds|17dg,diumenge|20a m|21p m|30ac,aec|31dc,ec|48del,les|49a
cad|11wísts i hayashuh|12bít hayashuh|13dahó hayashuh|14hiwí hayashuh|15dissik an hayashuh|16inikuˀtiˀtiˀ|17inikuˀ|20am|21pm|30bce|31ce
cch|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
ccp|11𑄥𑄧𑄟𑄴,𑄥𑄧𑄟𑄴𑄝𑄢𑄴|12𑄟𑄧𑄁𑄉𑄧𑄣𑄴,𑄟𑄧𑄁𑄉𑄧𑄣𑄴𑄝𑄢𑄴|13𑄝𑄪𑄖𑄴,𑄝𑄪𑄖𑄴𑄝𑄢𑄴|14𑄝𑄳𑄢𑄨𑄥𑄪𑄛𑄴,𑄝𑄳𑄢𑄨𑄥𑄪𑄛𑄴𑄝𑄢𑄴|15𑄥𑄪𑄇𑄴𑄇𑄮𑄢𑄴,𑄥𑄪𑄇𑄴𑄇𑄮𑄢𑄴𑄝𑄢𑄴|16𑄥𑄧𑄚𑄨,𑄥𑄧𑄚𑄨𑄝𑄢𑄴|17𑄢𑄧𑄝𑄨,𑄢𑄧𑄝𑄨𑄝𑄢𑄴|20am|21pm|30𑄈𑄳𑄢𑄨𑄌𑄴𑄑𑄧𑄛𑄫𑄢𑄴𑄝𑄛𑄴𑄘𑄧,𑄈𑄳𑄢𑄨𑄌𑄴𑄑𑄴𑄛𑄫𑄢𑄴𑄝𑄧|31𑄈𑄳𑄢𑄨𑄌𑄴𑄑𑄛𑄴𑄘𑄧
ce|11ор,оршот|12ши,шинара|13кха,кхаара|14еа,еара|15пӏе,пӏераска|16шуо,шуот|17кӏи,кӏира|20am|21pm|30в э тӏ я,массо|31в э
ceb|11lun,lunes|12mar,martes|13miy,miyerkules|14huw,huwebes|15biy,biyernes|16sab,sabado|17dom,domingo|20am|21pm|30bc,bce|31ad,ce|49sa
cgg|11ork,orwokubanza|12okb,orwakabiri|13oks,orwakashatu|14okn,orwakana|15okt,orwakataano|16omk,orwamukaaga|17san,sande|20am|21pm|30bc|31ad
cho|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
chr|11ᎤᎾᏙᏓᏉᏅᎯ,ᏉᏅᎯ|12ᏔᎵᏁ,ᏔᎵᏁᎢᎦ|13ᏦᎢᏁ,ᏦᎢᏁᎢᎦ|14ᏅᎩᏁ,ᏅᎩᏁᎢᎦ|15ᏧᎾᎩ,ᏧᎾᎩᎶᏍᏗ|16ᎤᎾᏙᏓᏈᏕᎾ,ᏈᏕᎾ|17ᎤᎾᏙᏓᏆᏍᎬ,ᏆᏍᎬ|20ᏌᎾᎴ|21ᏒᎯᏱᎢ,ᏒᎯᏱᎢᏗᏢ|30bc,bce|31ad,ce|49ᎤᎾᎢ
cic|11manti|12chosti|13winsti|14soisti|15nannalhchifa nittak|16nittak hollo nakfish|17nittak hollo|20am|21pm|30bce|31ce
ckb|01کانوونی دووەمی|02شوباتی|03ئازاری|04نیسانی|05ئایاری|06حوزەیرانی|07تەمووزی|08ئابی|09ئەیلوولی|0aتشرینی یەکەمی|0bتشرینی دووەمی|0cکانونی یەکەمی|11دووشەممە|12سێشەممە|13چوارشەممە|14پێنجشەممە|15ھەینی|16شەممە|17یەکشەممە|20ب ن|21د ن|30bce,پێش زایین|31ce,زایینی|44ھەم,ی|48ی
co|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
cop|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
cs|11po,pondělí|12út,úterý|13st,středa|14čt,čtvrtek|15pá,pátek|16so,sobota|17ne,neděle|20dop|21odp|30př n l|31n l|49v
csw|11ᐴᓂ ᐊᔭᒥᐦᐁᑮᓯᑳᐤ|12ᓃᓱᑮᓯᑳᐤ|13ᐋᐱᐦᑕᐘᐣ|14ᐴᓂᐋᐱᐦᑕᐘᐣ|15ᑫᑳᐨ ᒫᑎᓇᐍᑮᓯᑳᐤ|16ᒫᑎᓇᐍᑮᓯᑳᐤ|17ᐊᔭᒥᐦᐁᑮᓯᑳᐤ|20ᐁᒼ,ᐊᒼ|21ᐲᒼ|30bce|31ce
cu|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
cv|11тн,тунти кун|12ыт,ытлари кун|13юн,юн кун|14кҫ,кӗҫнерни кун|15эр,эрне кун|16шм,шӑмат кун|17вр,вырсарни кун|20к у|21к х|30х с ч|31х с|48сех
cy|11dydd llun,llun|12dydd mawrth,maw|13dydd mercher,mer|14dydd iau,iau|15dydd gwener,gwe,gwen|16dydd sadwrn,sad|17dydd sul,sul|20am,yb|21pm,yh|30cc,ccc|31cycy,oc|49am
da|11man,mandag|12tirs,tirsdag|13ons,onsdag|14tors,torsdag|15fre,fredag|16lør,lørdag|17søn,søndag|20am|21pm|30f kr,f v t|31e kr,v t|48den|49kl
dav|11jim,kuramuka jimweri|12kaw,kuramuka kawi|13kad,kuramuka kadadu|14kan,kuramuka kana|15kas,kuramuka kasanu|16kifula nguwo,ngu|17ituku ja jumwa,jum|20luma lwa k|21luma lwa p|30kk|31bk
de|11mo,montag|12di,dienstag|13mi,mittwoch|14do,donnerstag|15fr,freitag|16sa,samstag|17so,sonntag|20am|21pm|30v chr,v u z|31n chr,u z|48uhr|49um
dje|11ati,atinni|12ata,atalaata|13ala,alarba|14alhamisi,alm|15alz,alzuma|16asi,asibti|17alh,alhadi|20subbaahi|21zaarikay b|30ij|31iz
doi|11सोम,सोमबार|12मंगल,मंगलबार|13बुध,बुधबार|14बीर,बीरबार|15शुक्र,शुक्रबार|16शनि,शनिबार|17ऐत,ऐतबार|20सवेर|21दपैहर बाद,स ञ|30ई पू|31ईसवी,सन्|49गी
dsb|11pón,pónjeźele|12wał,wałtora|13srj,srjoda|14stw,stwórtk|15pět,pětk|16sob,sobota|17nje,njeźela|20dop,dopołdnja|21wótp,wótpołdnja|30pś chr n,pś n l c|31n l c,pó chr n|49zeger|4fzeg
dua|11mɔ́s,mɔ́sú|12kwa,kwasú|13muk,mukɔ́sú|14ŋgi,ŋgisú|15ɗón,ɗónɛsú|16esa,esaɓasú|17ét,éti|20idiɓa|21ebyámu|30ɓ ys|31mb ys
dv|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
dyo|11ten,teneŋ|12tal,talata|13ala,alarbay|14ara,aramisay|15arj,arjuma|16sib,sibiti|17dim,dimas|20am|21pm|30ary|31aty
dz|11གཟའ མིག དམར,མིར|12གཟའ ལྷག པ,ལྷག|13གཟའ ཕུར བུ,ཕུར|14གཟའ པ སངས,སངས|15གཟའ སྤེན པ,སྤེན|16གཟའ ཉི མ,ཉི|17གཟའ ཟླ བ,ཟླ|20སྔ ཆ|21ཕྱི ཆ|30bce|31ce|41ཟླ,སྤྱི|48མ,ཚེ,ཚེས,ཚོད,ཟླ,ལོ,སྐར,སྤྱི|4fགཟའ,ཆུ,སྤྱི
ebu|11njumatatu,tat|12ine,njumaine|13njumatano,tan|14aramithi,arm|15maa,njumaa|16njumamothii,nmm|17kiumia,kma|20ki|21ut|30mk|31tk
ee|11dzo,dzoɖa|12bla,blaɖa|13kuɖ,kuɖa|14yaw,yawoɖa|15fiɖ,fiɖa|16mem,memleɖa|17kɔs,kɔsiɖa|20ŋdi|21ɣetrɔ|30bŋ,hyv|31eŋ,yŋ|44lia|48ga
el|11δευ,δευτέρα|12τρί,τρίτη|13τετ,τετάρτη|14πέμ,πέμπτη|15παρ,παρασκευή|16σάβ,σάββατο|17κυρ,κυριακή|20π μ|21μ μ|30π κ χ,π χ|31κχ,μ χ|49στισ
en|11mon,monday,𐑋𐐲𐑌,𐑋𐐲𐑌𐐼𐐩,𐑥𐑭,𐑥𐑭𐑙𐑛𐑱|12tue,tuesday,𐐻𐐭𐑆,𐐻𐐭𐑆𐐼𐐩,𐑑𐑵,𐑑𐑵𐑟𐑛𐑱|13wed,wednesday,𐐶𐐯𐑌,𐐶𐐯𐑌𐑆𐐼𐐩,𐑢𐑧,𐑢𐑧𐑙𐑟𐑛𐑱|14thu,thursday,𐑃𐐲𐑉,𐑃𐐲𐑉𐑆𐐼𐐩,𐑔𐑻,𐑔𐑻𐑟𐑛𐑱|15fri,friday,𐑁𐑉𐐴,𐑁𐑉𐐴𐐼𐐩,𐑓𐑮,𐑓𐑮𐑲𐑛𐑱|16sat,saturday,𐑅𐐰𐐻,𐑅𐐰𐐻𐐲𐑉𐐼𐐩,𐑕𐑨,𐑕𐑨𐑛𐑻𐑛𐑱|17sun,sunday,𐑅𐐲𐑌,𐑅𐐲𐑌𐐼𐐩,𐑕𐑭,𐑕𐑭𐑙𐑛𐑱|20a m,am,𐐰𐑋,𐑨𐑥|21p m,pm,𐐹𐑋,𐑐𐑥|30bc,bce,𐐺𐐿,𐑚 𐑒|31ad,ce,𐐰𐐼,𐑨𐑛|49at|4cat
eo|11lu,lundo|12ma,mardo|13me,merkredo|14ĵa,ĵaŭdo|15ve,vendredo|16sa,sabato|17di,dimanĉo|20atm|21ptm|30a k,a n e|31n e,p k|44a|48de,h,la|49je|4cje
es|11lun,lunes|12mar,martes|13mié,miércoles|14jue,jueves|15vie,viernes|16sáb,sábado|17dom,domingo|20a m|21p m|30a c,a e c|31d c,e c|44de|48de,las|49a
et|11e,esmaspäev|12t,teisipäev|13k,kolmapäev|14n,neljapäev|15r,reede|16l,laupäev|17p,pühapäev|20am|21pm|30e m a,ekr|31m a j,pkr|49kell
eu|01urtarrilaren|02otsailaren|03martxoaren|04apirilaren|05maiatzaren|06ekainaren|07uztailaren|08abuztuaren|09irailaren|0aurriaren|0bazaroaren|0cabenduaren|11al,astelehena|12ar,asteartea|13asteazkena,az|14og,osteguna|15or,ostirala|16larunbata,lr|17ig,igandea|20am|21pm|30k a,o a a|31k o,o a|41e,urteko|44a|48ko,ren
ewo|11mɔ́n,mɔ́ndi|12smb,sɔ́ndɔ məlú mə́bɛ̌|13sml,sɔ́ndɔ məlú mə́lɛ́|14smn,sɔ́ndɔ məlú mə́nyi|15fúl,fúladé|16sér,séradé|17sɔ́n,sɔ́ndɔ|20kíkíríg|21ngəgógəle|30oyk|31ayk
fa|11دوشنبه|12سهشنبه|13چهارشنبه|14پنجشنبه|15جمعه|16شنبه|17یکشنبه|20ق ظ,قبلازظهر|21ب ظ,بعدازظهر|30ق د م,ق م|31د م,م|41ساعت|44ساعت|49ساعت|4cساعت
ff|11aaɓ,aaɓnde,𞤢𞥄𞤩𞤵,𞤢𞥄𞤩𞤵𞤲𞥋𞤣𞤫|12maw,mawbaare,𞤥𞤢𞤦,𞤥𞤢𞤱𞤦𞤢𞥄𞤪𞤫|13nje,njeslaare,𞤲𞤶𞤫𞤧𞤤𞤢𞥄𞤪𞤫,𞤶𞤫𞤧|14naa,naasaande,𞤲𞤢𞥄𞤧,𞤲𞤢𞥄𞤧𞤢𞥄𞤲𞤣𞤫|15mawnde,mwd,𞤥𞤢𞤣,𞤥𞤢𞤱𞤲𞤣𞤫|16hbi,hoore biir,𞤸𞤮𞤪,𞤸𞤮𞤪𞤦𞤭𞤪𞥆𞤫|17dew,dewo,𞤪𞤫𞤬,𞤪𞤫𞤬𞤦𞤭𞤪𞥆𞤫|20subaka,𞤢𞤰|21kikiiɗe,𞤩𞤰|30h i,𞤢𞤢𞤭,𞤢𞤺𞤳|31c i,𞤩𞤢𞤭,𞤺𞤳|49𞤫
fi|11ma,maanantai,maanantaina|12ti,tiistai,tiistaina|13ke,keskiviikko,keskiviikkona|14to,torstai,torstaina|15pe,perjantai,perjantaina|16la,lauantai,lauantaina|17su,sunnuntai,sunnuntaina|20ap|21ip|30eaa,ekr|31jaa,jkr|49klo
fil|11lun,lunes|12mar,martes|13miy,miyerkules|14huw,huwebes|15biy,biyernes|16sab,sabado|17lin,linggo|20am|21pm|30bc,bce|31ad,ce|49nang
fo|11mán,mánadagur|12týs,týsdagur|13mik,mikudagur|14hós,hósdagur|15frí,fríggjadagur|16ley,leygardagur|17sun,sunnudagur|20am|21pm|30f kr,f o tíðr|31e kr,o tíðr|49kl
fr|11lun,lundi|12mar,mardi|13mer,mercredi|14jeu,jeudi|15ven,vendredi|16sam,samedi|17dim,dimanche|20a m,am,mat,matin|21p m,pm,soir|30aec,av j c|31ap j c,ec|48h,min,s|49à|4cà
frr|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
fur|11lun,lunis|12mar,martars|13mie,miercus|14joi,joibe|15vin,vinars|16sab,sabide|17dom,domenie|20a|21p|30pdc|31ddc|44di|48dal
fy|11mo,moandei|12ti,tiisdei|13wo,woansdei|14to,tongersdei|15fr,freed|16sneon,so|17si,snein|20am|21pm|30f g j,f kr|31g j,n kr|49om
ga|11dé luain,luan|12dé máirt,máirt|13céad,dé céadaoin|14déar,déardaoin|15aoine,dé haoine|16dé sathairn,sath|17domh,dé domhnaigh|20r n|21i n|30rc,rcr|31ad,cr|49ag
gaa|11ju|12jufɔ|13shɔ|14soo|15sohaa|16hɔɔ|17hɔgbaa|20am,leebi|21pm,shwane|30bce|31ce
gd|11dil,diluain|12dim,dimàirt|13dic,diciadain|14dia,diardaoin|15dih,dihaoine|16dis,disathairne|17did,didòmhnaich|20m|21f|30rc|31ad|44mh|49aig
gez|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
gl|11luns|12mar,martes|13mér,mércores|14xov,xoves|15ven,venres|16sáb,sábado|17dom,domingo|20a m|21p m|30a c,a e c|31d c,e c|44de|48de
gn|11arakõi|12araapy|13ararundy|14arapo|15arapoteĩ|16arapokõi|17arateĩ|20am|21pm|30bce|31ce
gsw|11mä,määntig|12zi,ziischtig|13mi,mittwuch|14du,dunschtig|15fr,friitig|16sa,samschtig|17su,sunntig|20am vormittag,vorm,vormittag|21am namittag,nam,namittag|30v chr|31n chr
gu|11સોમ,સોમવાર|12મંગળ,મંગળવાર|13બુધ,બુધવાર|14ગુરુ,ગુરુવાર|15શુક્ર,શુક્રવાર|16શનિ,શનિવાર|17રવિ,રવિવાર|20am|21pm|30ઈ સ પૂર્વે|31ઈ સ,સા યુ
guz|11chumatato,ctt|12chumaine,cmn|13chumatano,cmt|14aramisi,ars|15ichuma,icm|16esabato,est|17chumapiri,cpr|20ma,mambia|21mo,mog|30ya|31yk
gv|11jel,jelhein|12jem,jemayrt|13jerc,jercean|14jerd,jerdein|15jeh,jeheiney|16jes,jesarn|17jed,jedoonee|20a m|21p m|30rc|31ad
ha|11lit,litinin,mon|12tal,talata,tue|13lar,laraba,wed|14alh,alhamis,thu|15fri,jum,jumma a|16asa,asabar,sat|17lah,lahadi,sun|20am,safiya,sf|21pm,yamma,ym|30bce,k h,k h y|31b h y,bhai,ce|49da
haw|11p 1,po akahi|12p 2,po alua|13p 3,po akolu|14p 4,po ahā|15p 5,po alima|16p 6,po aono|17lp,lāpule|20am|21pm|30bce|31ce
he|01בינו,בינואר|02בפבר,בפברואר|03במרץ|04באפר,באפריל|05במאי|06ביוני|07ביולי|08באוג,באוגוסט|09בספט,בספטמבר|0aבאוק,באוקטובר|0bבנוב,בנובמבר|0cבדצמ,בדצמבר|11יום ב,יום שני|12יום ג,יום שלישי|13יום ד,יום רביעי|14יום ה,יום חמישי|15יום ו,יום שישי|16יום שבת,שבת|17יום א,יום ראשון|20am|21pm|30bce,לפנה ס|31ce,לספירה|44ב|48ה|49בשעה
hi|11som,somwaar,सोम,सोमवार|12mangal,mangalwaar,मंगल,मंगलवार|13budh,budhwaar,बुध,बुधवार|14guru,guruwaar,गुरु,गुरुवार|15shukra,shukrawaar,शुक्र,शुक्रवार|16shani,shaniwaar,शनि,शनिवार|17ravi,raviwaar,रवि,रविवार|20am|21pm|30bc,bce,ईसवी पूर्व,ईसा पूर्व|31ad,ce,ईसवी,ईस्वी|48par,बजे|49को
hnj|11mon,𞄈𞄦|12tue,𞄆𞄨𞄰|13wed,𞄗𞄄𞄤𞄰𞄦|14thu,𞄙𞄤𞄱𞄨|15fri,𞄑𞄤𞄱𞄨|16sat,𞄊𞄧𞄳|17sun,𞄎𞄤𞄲|20am|21pm|30𞄜𞄆𞄪|31ce
hr|11pon,ponedjeljak|12uto,utorak|13sri,srijeda|14čet,četvrtak|15pet,petak|16sub,subota|17ned,nedjelja|20am|21pm|30pr kr,pr n e|31n e,po kr|41u
hsb|11pón,póndźela|12wut,wutora|13srj,srjeda|14štw,štwórtk|15pja,pjatk|16sob,sobota|17nje,njedźela|20dop,dopołdnja|21pop,popołdnju|30př chr n,př n l č|31n l č,po chr n|48hodź|49w
ht|11lun,lundi|12mar,mardi|13mer,mercredi|14jeu,jeudi|15ven,vendredi|16sam,samedi|17dim,dimanche|20am|21pm|30aec,av j c|31ap j c,ec|48h|49à
hu|11h,hétfő|12k,kedd|13sze,szerda|14cs,csütörtök|15p,péntek|16szo,szombat|17v,vasárnap|20de|21du|30i e|31i sz
hy|11երկ,երկուշաբթի|12երեքշաբթի,երք|13չորեքշաբթի,չրք|14հինգշաբթի,հնգ|15ուր,ուրբաթ|16շաբաթ,շբթ|17կիր,կիրակի|20am|21pm|30մ թ ա|31մ թ|41թ|49թ
ia|11lun,lunedi|12mar,martedi|13mer,mercuridi|14jov,jovedi|15ven,venerdi|16sab,sabbato|17dom,dominica|20am|21pm|30a chr,aec|31ec,p chr|44de|48le|49a
id|11sen,senin|12sel,selasa|13rab,rabu|14kam,kamis|15jum,jumat|16sab,sabtu|17min,minggu|20am|21pm|30seu,sm|31eu,m|49pukul
ie|11lun,lunedí|12mar,mardí|13mer,mercurdí|14jov,jovedí|15ven,venerdí|16sat,saturdí|17sol,soledí|20a m,ante midí|21p m,pos midí|30a c,a e c|31e c|48h|49ye
ig|11mọn,mọnde|12tiu,tiuzdee|13wen,wenezdee|14tọọ,tọọzdee|15fraị,fraịdee|16sat,satọdee|17sọn,sọndee|20n ụtụtụ|21n abali,n abalị|30bc,bce|31ad,ce|49na
ii|11ꆏꊂꋍ,ꆏꋍ|12ꆏꊂꑍ,ꆏꑍ|13ꆏꊂꌕ,ꆏꌕ|14ꆏꇖ,ꆏꊂꇖ|15ꆏꉬ,ꆏꊂꉬ|16ꆏꃘ,ꆏꊂꃘ|17ꑬꆏ,ꑬꆏꑍ|20ꎸꄑ|21ꁯꋒ|30ꃅꋊꂿ|31ꃅꋊꊂ|41ꈎ|42ꆪ|44ꑍ
io|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
is|11mán,mánudagur|12þri,þriðjudagur|13mið,miðvikudagur|14fim,fimmtudagur|15fös,föstudagur|16lau,laugardagur|17sun,sunnudagur|20f h|21e h|30f kr,f l t|31e kr,l t|49kl
it|11lun,lunedì|12mar,martedì|13mer,mercoledì|14gio,giovedì|15ven,venerdì|16sab,sabato|17dom,domenica|20am|21pm|30a c,a e v|31d c,e v|48ore|49alle
iu|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
ja|11日月曜日,月,月曜日|12日火曜日,火,火曜日|13日水曜日,水,水曜日|14日木曜日,木,木曜日|15日金曜日,金,金曜日|16土,土曜日,日土曜日|17日,日日曜日,日曜日|20午前|21午後|30紀元前,西暦紀元前|31西暦,西暦紀元|41年|42月|44日|48分,時,秒
jbo|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
jgo|11mɔ́ndi|12ápta mɔ́ndi|13wɛ́nɛsɛdɛ|14tɔ́sɛdɛ|15fɛlâyɛdɛ|16sásidɛ|17sɔ́ndi|20mbaꞌmbaꞌ|21ŋka mbɔ́t nji|30bce|31ce
jmc|11jtt,jumatatuu|12jnn,jumanne|13jtn,jumatanu|14alh,alhamisi|15iju,ijumaa|16jmo,jumamosi|17jpi,jumapilyi|20utuko|21kyiukonyi|30kk|31bk
jv|11sen,senin|12sel,selasa|13rab,rabu|14kam,kamis|15jum,jumat|16sab,sabtu|17ahad|20isuk|21wengi|30seu,sm|31eu,m|49ing
ka|11ორშ,ორშაბათი|12სამ,სამშაბათი|13ოთხ,ოთხშაბათი|14ხუთ,ხუთშაბათი|15პარ,პარასკევი|16შაბ,შაბათი|17კვი,კვირა|20am|21pm|30ჩვ ერამდე,ძვ წ|31ახ წ,ჩვ ერა
kaa|11mon,дүй,дүйшемби|12tue,сий,сийшемби|13wed,сәр,сәршемби|14thu,пий,пийшемби|15fri,жум,жума|16sat,шем,шемби|17sun,екш,екшемби|20am|21pm|30bce,б э ш|31ce,б э
kab|11arim|12aram|13ahad|14amhad|15sem|16sed|17acer|20n tufat|21n tmeddit|30snd t ɛ|31sld t ɛ
kaj|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
kam|11wa kwambĩlĩlya,wkw|12wa kelĩ,wkl|13wa katatũ,wtũ|14wa kana,wkn|15wa katano,wtn|16wa thanthatũ,wth|17wa kyumwa,wky|20ĩyakwakya|21ĩyawĩoo|30my|31iy
kcg|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
kde|11liduva lyatatu,ll 3|12liduva lyanchechi,ll 4|13liduva lyannyano,ll 5|14liduva lyannyano na linji,ll 6|15liduva lyannyano na mavili,ll 7|16liduva litandi,ll 1|17liduva lyapili,ll 2|20muhi|21chilo|30ay|31ny
kea|11sig,sigunda fera|12ter,tersa fera|13kua,kuarta fera|14kin,kinta fera|15ses,sesta fera|16sab,sábadu|17dum,dumingu|20am|21pm|30aek,ak|31dk,ek|44di|48di
kek|11lu kutan|12mar kutan|13mer kutan|14jue kutan|15vier kutan|16sab kutan|17do kutan|20am,eq ela|21ewu,pm|30bce|31ce
ken|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
kgp|11pir,pir kurã há|12rég,régre kurã há|13tẽg,tẽgtũ kurã há|14vẽn,vẽnhkãgra kurã há|15pén,pénkar kurã há|16sav,savnu|17num,numĩggu|20am|21pm|30c j,vkj|31c kk,vk|44ne
khq|11ati,atini|12ata,atalata|13ala,alarba|14alhamiisa,alm|15alj,aljuma|16ass,assabdu|17alh,alhadi|20adduha|21aluula|30ij|31iz
ki|11njumatatũ,ntt|12njumaine,nmn|13njumatana,nmt|14aramithi,art|15njumaa,nma|16njumamothi,nmm|17kiumia,kma|20kiroko|21hwaĩ inĩ|30mk|31tk
kk|11дс,дүйсенбі,دۇي,دۇيسەنبى|12сейсенбі,сс,سەي,سەيسەنبى|13ср,сәрсенбі,سار,سارسەنبى|14бейсенбі,бс,بەي,بەيسەنبى|15жм,жұма,جۇم,جۇما|16сб,сенбі,سەن,سەنبى|17жексенбі,жс,جەك,جەكسەنبى|20am,ت د|21pm,ت ك|30б з д,ب ز د|31б з,ب ز|41ж
kkj|11lundi|12mardi|13mɛrkɛrɛdi|14yedi|15vaŋdɛrɛdi|16mɔnɔ sɔndi|17sɔndi|20am|21pm|30bce|31ce
kl|11ata,ataasinngorneq|12mar,marlunngorneq|13pin,pingasunngorneq|14sis,sisamanngorneq|15tal,tallimanngorneq|16arf,arfininngorneq|17sap,sapaat|20am|21pm|30bce|31ce
kln|11kot,kotaai|12koaeng,koo|13kos,kosomok|14koa,koang wan|15kom,komuut|16kol,kolo|17kotisap,kts|20karoon,krn|21koosk,kooskoliny|30am|31ko
km|11ចន្ទ,ច័ន្ទ|12អង្គារ|13ពុធ|14ព្រហ,ព្រហស្បតិ៍|15សុក្រ|16សៅរ៍|17អាទិត្យ|20am|21pm|30bce,មុន គ ស|31ce,គ ស|49នៅម៉ោង
kn|11ಸೋಮ,ಸೋಮವಾರ|12ಮಂಗಳ,ಮಂಗಳವಾರ|13ಬುಧ,ಬುಧವಾರ|14ಗುರು,ಗುರುವಾರ|15ಶುಕ್ರ,ಶುಕ್ರವಾರ|16ಶನಿ,ಶನಿವಾರ|17ಭಾನು,ಭಾನುವಾರ|20am|21pm|30ಕ್ರಿ ಪೂ,ಕ್ರಿ ಪೂ ಕಾಲ|31ಕ್ರಿ ಶ,ಪ್ರಸಕ್ತ ಶಕ|48ಸಮಯಕ್ಕೆ|49ರಂದು
ko|11월,월요일|12화,화요일|13수,수요일|14목,목요일|15금,금요일|16토,토요일|17일,일요일|20오전|21오후|30bc,bce|31ad,ce|41년|42월|44일|48분,시,초
kok|11som,somar,सोमार|12mon,mongllar,मंगळार|13bud,budhvar,बुधवार|14birestar,bre,बिरेस्तार|15suk,sukrar,शुक्रार|16son,sonvar,शेनवार|17ait,aitar,आयतार|20am,sokallim,सकाळीं|21pm,sanje,सांजे|30bce,ka,क्रिस्तपूर्व|31ad,क्रि श|48v,vaztam,वरांचेर
kpe|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
ks|11ژٔندرٕروار,ژٔندٕروار,चंदिरवार,च़ंदिरवार|12بۆموار,बुवार,बोमवार|13بودوار,बोदवार|14برؠسوار,ब्रेसवार|15جُمہ,जुमा,जुम्मा|16بٹوار,बटवार|17آتھوار,اَتھوار,आथवार|20am,اے ایم,दुपहर ब्रोंठ,ये एम|21pm,پی ایم,दुपहरपतॖ,पी एम|30bc,بی سی,بی سی ای|31ad,اے ڈی,سی ای|48پٮ۪ٹھؠ,पेठ
ksb|11jtt,jumaatatu|12jmn,jumaane|13jtn,jumaatano|14alh,alhamisi|15iju,ijumaa|16jmo,jumaamosi|17jpi,jumaapii|20makeo|21nyiaghuo|30kk|31bk
ksf|11lǝn,lǝndí|12maa,maadí|13mɛk,mɛkrɛdí|14jǝǝ,jǝǝdí|15júm,júmbá|16sam,samdí|17sɔ́n,sɔ́ndǝ|20sárúwá|21cɛɛ́nko|30d y|31k y
ksh|11mo,mohndaach|12di,dinnsdaach|13me,metwoch|14du,dunnersdaach|15fr,friidaach|16sa,samsdaach|17su,sunndaach|20uhr vörmiddaachs,v m,vörmeddaach|21n m,nommendaach,uhr nommendaachs|30v chr,v kr|31n chr,n k|48dä
ku|01rêbendana,rêbendanê|02sibata,sibatê|03adara,adarê|04nîsana,nîsanê|05gulana,gulanê|06hezîrana,hezîranê|07tîrmeha,tîrmehê|08tebaxa,tebaxê|09îlona,îlonê|0acotmeha,cotmehê|0bmijdara,mijdarê|0cberfanbara,berfanbarê|11duşem,dşm,mon|12sêşem,sşm,tue|13wed,çarşem,çşm|14pêncşem,pşm,thu|15fri,înî|16sat,şem,şemî|17sun,yekşem,yşm|20am,bn|21pm,pn|30bce,bm|31ce,pm|41an|44ê|48a,ê
kw|11dy lun,lun|12dy meurth,mth|13dy merher,mhr|14dy yow,yow|15dy gwener,gwe|16dy sadorn,sad|17dy sul,sul|20a m|21p m|30rc|31ad
kxv|11smba,smbara,साॅम्मा,साॅम्वारा,ସମ୍ବା,ସମ୍ବାରା,నమారా|12manga,mangaḍa,मंगाड़ा,मान्गा,ମାଙ୍ଗା,ମାଙ୍ଗାଡ଼ା,మాంగాడా|13puda,pudara,पुद्दारा,पूदा,ପୁଦା,ପୁଦାରା,వుదారా|14laki,laki vara,लाक्कि वारा,लाक्की,ଲାକି,ଲାକି ୱାରା,లాకివరా|15sukru,sukru vara,सुकुरु,सुकुरु वारा,ସୁକ୍ରୁ,ସୁକ୍ରୁ ୱାରା,నుక్ వరా|16sani,sani vara,सान्नि,सान्नि वारा,ସାନି,ସାନି ୱାରା,సానివరా|17aadi,aadi vara,आदि,आदि वारा,ଆଦି,ଆଦି ୱାରା,వారమి|20am,ए एम,ଏ ଏମ,ఎ ఎమ్|21pm,पी एम,ପି ଏମ,పి ఎమ్|30bc,bce,बिसि,बिसि इ,ବିସି,ବିସିଇ,క్రీపూ|31ad,ce,ए डि,सि इ,ଏଡି,ସିଇ,క్రీశ|49aã,आँ,ଆଁ,త
ky|11дүй,дүйшөмбү|12шейш,шейшемби|13шарш,шаршемби|14бейш,бейшемби|15жума|16ишемби,ишм|17жек,жекшемби|20таңкы,тң|21тк,түштөн кийинки|30б з ч|31б з|41ж
la|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
lag|11jumatátu,táatu|12jumaíne,íne|13jumatáano,táano|14alamíisi,alh|15ijm,ijumáa|16jumamóosi,móosi|17jumapíiri,píili|20too|21muu|30ksa|31ka
lb|11méi,méindeg|12dën,dënschdeg|13mët,mëttwoch|14don,donneschdeg|15fre,freideg|16sam,samschdeg|17son,sonndeg|20moies|21nomëttes|30v chr,v e z|31n chr,n e z|48auer
lg|11bal,balaza|12lw 2,lwakubiri|13lw 3,lwakusatu|14lw 4,lwakuna|15lw 5,lwakutaano|16lw 6,lwamukaaga|17sab,sabbiiti|20am|21pm|30bc|31ad
lij|11lunesdì|12mätesdì|13mäcordì|14zeuggia|15venardì|16sabbo|17domenega|20am|21pm|30bce|31ce|48do
lkt|11aŋpétuwaŋži|12aŋpétunuŋpa|13aŋpétuyamni|14aŋpétutopa|15aŋpétuzaptaŋ|16owáŋgyužažapi|17aŋpétuwakȟaŋ|20am|21pm|30bce|31ce
lld|11lön,lönesc|12mert,mertesc|13merc,mercui|14jöb,jöbia|15vën,vëndres|16sab,sabeda|17dom,domënia|20am|21pm|30dan g c|31ad|48dl|49dales
lmo|11lundì|12mardì|13mercoldì|14sgiovedì|15venerdì|16sabet|17domenega|20am,del matin|21de sira,pm|30bce|31ce
ln|11mokɔlɔ mwa yambo,ybo|12mbl,mokɔlɔ mwa míbalé|13mokɔlɔ mwa mísáto,mst|14min,mokɔlɔ ya mínéi|15mokɔlɔ ya mítáno,mtn|16mps,mpɔ́sɔ|17eye,eyenga|20ntɔ́ngɔ́|21mpókwa|30libóso ya|31nsima ya y
lo|11ຈັນ,ວັນຈັນ|12ວັນອັງຄານ,ອັງຄານ|13ພຸດ,ວັນພຸດ|14ພະຫັດ,ວັນພະຫັດ|15ວັນສຸກ,ສຸກ|16ວັນເສົາ,ເສົາ|17ວັນອາທິດ,ອາທິດ|20ກ່ອນທ່ຽງ|21ຫຼັງທ່ຽງ|30ກ່ອນ ຄ ສ|31ຄ ສ,ຍຸກ ຄ ສ|48ນາທີ,ວິນາທີ,ໂມງ
lrc|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
lt|11pirmadienis,pr|12an,antradienis|13tr,trečiadienis|14ketvirtadienis,kt|15penktadienis,pn|16šeštadienis,št|17sekmadienis,sk|20priešpiet|21popiet|30pr kr,pr m e|31mūsų eroje,po kr|41m|44d|4cd
ltg|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
lu|11nko,nkodya|12ndy,ndàayà|13ndangù,ndg|14njw,njòwa|15ngv,ngòvya|16lub,lubingu|17lum,lumingu|20dinda|21dilolo|30kmp y k|31kny y k
luo|11wuok tich,wut|12tar,tich ariyo|13tad,tich adek|14tan,tich ang wen|15tab,tich abich|16ngeso,ngs|17jmp,jumapil|20od|21ot|30bc|31ad
luy|11j 3,jumatatu|12j 4,jumanne|13j 5,jumatano|14al,murwa wa kanne|15ij,murwa wa katano|16j 1,jumamosi|17j 2,jumapiri|20a m|21p m|30bc|31ad
lv|11pirmd,pirmdiena|12otrd,otrdiena|13trešd,trešdiena|14ceturtd,ceturtdiena|15piektd,piektdiena|16sestd,sestdiena|17svētd,svētdiena|20priekšp,priekšpusdiena,priekšpusdienā|21pēcp,pēcpusd,pēcpusdiena,pēcpusdienā|30p m ē|31m ē|41g,gada
lzz|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
mai|11सोम,सोम दिन|12मंगल,मंगल दिन|13बुध,बुध दिन|14गुरु,बृहस्पति दिन|15शुक्र,शुक्र दिन|16शनि,शनि दिन|17रवि,रवि दिन|20पूर्वाह्न,भोर|21अपराह्न,सांझ|30ईसवी पूर्व,ईसा पूर्व|31ईसवी|49के
mas|11jtt,jumatátu|12jnn,jumane|13jtn,jumatánɔ|14alaámisi,alh|15iju,jumáa|16jmo,jumamósi|17jpi,jumapílí|20ɛnkakɛnyá|21ɛndámâ|30my|31ey
mdf|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
mer|11mra,muramuko|12wai,wairi|13wet,wethatu|14wen,wena|15wetano,wtn|16jum,jumamosi|17kiu,kiumia|20rũ|21ũg|30mk|31nk
mfe|11lin,lindi|12mar,mardi|13mer,merkredi|14ze,zedi|15van,vandredi|16sam,samdi|17dim,dimans|20am|21pm|30av z k|31ap z k
mg|11alats,alatsinainy|12tal,talata|13alar,alarobia|14alak,alakamisy|15zom,zoma|16asab,asabotsy|17alah,alahady|20am|21pm|30bc,bce|31ad,ce
mgh|11jtt,jumatatu|12jnn,jumanne|13jtn,jumatano|14ara,arahamisi|15iju,ijumaa|16jmo,jumamosi|17sab,sabato|20wichishu|21mchochil l|30hy|31yy
mgo|11aneg 2|12aneg 3|13aneg 4|14aneg 5|15aneg 6|16aneg 7|17aneg 1|20am|21pm|30bce|31ce
mhn|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
mi|11man,mane|12tūr,tūrei|13wen,wenerei|14tāi,tāite|15par,paraire|16rāh,rāhoroi|17rāt,rātapu|20am|21pm|30bce|31ce|49i
mic|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
mk|11пон,понеделник|12вто,вторник|13сре,среда|14чет,четврток|15пет,петок|16саб,сабота|17нед,недела|20претпл|21попл|30пр н е|31н е|41г|48во|49г
ml|11തിങ്കളാഴ്ച,തിങ്കൾ|12ചൊവ്വ,ചൊവ്വാഴ്ച|13ബുധനാഴ്ച,ബുധൻ|14വ്യാഴം,വ്യാഴാഴ്ച|15വെള്ളി,വെള്ളിയാഴ്ച|16ശനി,ശനിയാഴ്ച|17ഞായറാഴ്ച,ഞായർ|20am|21pm|30ബിസി,ബിസിഇ|31എഡി,സിഇ|48ന്
mn|011 р сарын,нэгдүгээр сарын,ᠤᠨᠢᠭᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ|022 р сарын,хоёрдугаар сарын,ᠤᠬᠣᠶᠠᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ|033 р сарын,гуравдугаар сарын,ᠤᠭᠣᠷᠪᠡᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ|044 р сарын,дөрөвдүгээр сарын,ᠤᠳᠥᠷᠪᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ|055 р сарын,тавдугаар сарын,ᠤᠲᠠᠪᠣᠳᠣᠭᠠᠷ ᠰᠠᠷ ᠠ|066 р сарын,зургаадугаар сарын,ᠤᠵᠢᠷᠭᠣᠭᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ|077 р сарын,долоодугаар сарын,ᠤᠲᠣᠯᠣᠭᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ|088 р сарын,наймдугаар сарын,ᠤᠨᠠᠢᠮᠠᠳᠥᠭᠠᠷ ᠰᠠᠷᠠ|099 р сарын,есдүгээр сарын,ᠤᠶᠢᠰᠥᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ|0a10 р сарын,аравдугаар сарын,ᠤᠠᠷᠪᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ|0b11 р сарын,арван нэгдүгээр сарын,ᠤᠠᠷᠪᠠᠨ ᠨᠢᠭᠡᠳᠥᠭᠡᠷ ᠰᠠᠷᠠ|0c12 р сарын,арван хоёрдугаар сарын,ᠤᠠᠷᠪᠠᠨ ᠬᠣᠶᠠᠳᠣᠭᠠᠷ ᠰᠠᠷᠠ|11mon,да,даваа,ᠲᠠ,ᠳᠠ,ᠳᠠᠸᠠ|12tue,мя,мягмар,ᠮᠢᠠᠠᠮᠠᠷ,ᠮᠢᠭ|13wed,лх,лхагва,ᡀᠠ,ᡀᠠᠭᠪᠠ|14thu,пү,пүрэв,ᠫᠥᠷ,ᠫᠦᠷ,ᠫᠦᠷᠪᠦ|15fri,ба,баасан,ᠪᠠ,ᠪᠠᠰᠠᠩ|16sat,бя,бямба,ᠪᠢᠮ,ᠪᠢᠮᠪᠠ|17sun,ня,ням,ᠨᠢ,ᠨᠢᠮᠠ|20am,ү ө,ᠦ ᠥ|21pm,ү х,ᠦ ᠬᠣ|30bce,мэө,нтө,ᠨ ᠲ ᠥ,ᠮ ᠡᠡ ᠦ|31ce,мэ,нт,ᠨ ᠲ,ᠮ ᠡ|41оны,᠋ᠣᠨ,ᠣᠨ|48гараг,ц,ын,᠋ᠭᠠᠷᠠᠭ,ᠢᠢᠨ,ᠤ,ᠤᠩ
mni|11mon,নিংথৌকাবা|12tue,লৈবাকপোকপা|13wed,য়ুমশকৈশা|14thu,শগোলশেন|15fri,ইরাই|16sat,থাংজ|17sun,নোংমাইজিং|20am,এ এম,নুমাং|21pm,পি এম|30bce,খৃ মমাং,বি সি ই|31ce,খৃ মতুং,সি ই|48গী,দা|49গী
moh|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
mr|11सोम,सोमवार|12मंगळ,मंगळवार|13बुध,बुधवार|14गुरु,गुरुवार|15शुक्र,शुक्रवार|16शनि,शनिवार|17रवि,रविवार|20am|21pm|30ई पू युग,ई स पू|31इ स,ख्रि यु|48वाजता|49रोजी
ms|11isn,isnin,mon|12sel,selasa,tue|13rab,rabu,wed|14kha,khamis,thu|15fri,jum,jumaat|16sab,sabtu,sat|17ahad,ahd,sun|20am,pg|21pm,ptg|30bce,s m|31ce,tm|49pada
mt|11it tnejn,tne|12it tlieta,tli|13erb,l erbgħa|14il ħamis,ħam|15il ġimgħa,ġim|16is sibt,sib|17il ħadd,ħad|20am|21pm|30qek,qk|31ek,wk|44ta
mua|11cla,comlaaɗii|12comzyiiɗii,czi|13cko,comkolle|14cka,comkaldǝɓlii|15cga,comgaisuu|16comzyeɓsuu,cze|17com yakke,cya|20comme|21lilli|30kk|31pk
mus|11enhvteceskv|12enhvteceskv enhvyvtke|13ennvrkvpv|14ennvrkvpv enhvyvtke|15nak okkoskv nettv|16nettv cak cuse|17nettv cako|20am|21pm|30bce|31ce
mww|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
my|11တနင်္လာ|12အင်္ဂါ|13ဗုဒ္ဓဟူး|14ကြာသပတေး|15သောကြာ|16စနေ|17တနင်္ဂနွေ|20နံနက်|21ညနေ|30ဘီစီ,ဘီစီအီး|31စီအီး,အဒေီ|44ရက်
myv|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
mzn|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30پ م|31م
naq|11ma,mantaxtsees|12de,denstaxtsees|13wu,wunstaxtsees|14do,dondertaxtsees|15fr,fraitaxtsees|16sat,satertaxtsees|17son,sontaxtsees|20ǁgoagas|21ǃuias|30bc|31ad
nb|11man,mandag|12tir,tirsdag|13ons,onsdag|14tor,torsdag|15fre,fredag|16lør,lørdag|17søn,søndag|20a m|21p m|30f kr,fvt|31e kr,evt|49kl
nd|11mvu,mvulo|12sib,sibili|13sit,sithathu|14sin,sine|15sih,sihlanu|16mgq,mgqibelo|17son,sonto|20am|21pm|30bc|31ad
nds|11maandag|12dingsdag|13middeweken|14dunnersdag|15freedag|16sünnavend|17sünndag|20am|21pm|30bce|31ce|4fkl,klock
ne|11सोम,सोमबार|12मङ्गल,मङ्गलबार|13बुध,बुधबार|14बिहि,बिहिबार|15शुक्र,शुक्रबार|16शनि,शनिबार|17आइत,आइतबार|20पूर्वाह्न|21अपराह्न|30ईसा पूर्व|31ईसा काल,सन्
nl|11ma,maandag|12di,dinsdag|13wo,woensdag|14do,donderdag|15vr,vrijdag|16za,zaterdag|17zo,zondag|20a m|21p m|30v chr,v g j|31g j,n chr|49om
nmg|11mɔ́n,mɔ́ndɔ|12smb,sɔ́ndɔ mafú mába|13sml,sɔ́ndɔ mafú málal|14smn,sɔ́ndɔ mafú mána|15mabágá má sukul,mbs|16sas,sásadi|17sɔ́n,sɔ́ndɔ|20maná|21kugú|30bl|31pb
nn|11må,mån,måndag|12ty,tys,tysdag|13on,ons,onsdag|14to,tor,torsdag|15fr,fre,fredag|16la,lau,laurdag|17sø,søn,søndag|20f m|21e m|30f kr,fvt|31e kr,evt|49kl|4fkl
nnh|11mvfò lyɛ̌|12mbɔ́ɔntè mvfò lyɛ̌|13tsètsɛ̀ɛ lyɛ̌|14mbɔ́ɔntè tsetsɛ̀ɛ lyɛ̌|15mvfò màga lyɛ̌|16màga lyɛ̌|17lyɛ ɛ́ sẅíŋtè|20mba ámba|21ncwònzém|30m z y|31m g n y|44na|48lyɛ̌|4flyɛ̌
no|11man,mandag|12tir,tirsdag|13ons,onsdag|14tor,torsdag|15fre,fredag|16lør,lørdag|17søn,søndag|20a m|21p m|30f kr,fvt|31e kr,evt|49kl
nqo|11ߞߐ߬ߓ,ߞߐ߬ߓߊ߬ߟߏ߲|12ߞߐ߬ߟ,ߞߐ߬ߟߏ߲|13ߞߎߣ,ߞߎߣߎ߲ߟߏ߲|14ߓߌߟ,ߓߌߟߏ߲|15ߛߌ߬ߣ,ߛߌ߬ߣߌ߲߬ߟߏ߲|16ߞߍ߲ߘ,ߞߍ߲ߘߍߟߏ߲|17ߞߊ߯ߙ,ߞߊ߯ߙߌߟߏ߲|20ߛ|21ߥ|30ߌߛ ߡ ߢߍ߫|31ߌߛ ߡ ߞߐ߫
nr|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
nso|11mos,mošupologo|12bed,labobedi|13laboraro,rar|14labone,ne|15hla,labohlano|16mok,mokibelo|17lam,lamorena|20am|21pm|30bc,bce|31ad,ce|48ka|4cka
nus|11jiec,jiec la̱t|12rɛw,rɛw lätni|13diɔ̱k,diɔ̱k lätni|14ŋuaan,ŋuaan lätni|15dhieec,dhieec lätni|16bäkɛl,bäkɛl lätni|17cäŋ,cäŋ kuɔth|20rw|21tŋ|30ay|31ɛy
nv|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
ny|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
nyn|11ork,orwokubanza|12okb,orwakabiri|13oks,orwakashatu|14okn,orwakana|15okt,orwakataano|16omk,orwamukaaga|17san,sande|20am|21pm|30bc|31ad
oc|11diluns|12dimars|13dimècres|14dijòus|15divendres|16dissabte|17dimenge|20am|21pm|30bce|31ce|48h,seg
oka|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
om|11wiixata,wix|12kib,kibxata|13rob,roobii|14kam,kamisa|15jim,jimaata|16san,sanbata|17dil,dilbata|20wd|21wb|30bce,bwd,dhkd,kd|31ba,bw,kb|48tti
or|11ସୋମ,ସୋମବାର|12ମଙ୍ଗଳ,ମଙ୍ଗଳବାର|13ବୁଧ,ବୁଧବାର|14ଗୁରୁ,ଗୁରୁବାର|15ଶୁକ୍ର,ଶୁକ୍ରବାର|16ଶନି,ଶନିବାର|17ରବି,ରବିବାର|20am|21pm|30bc,bce|31ad,ce|48ଠାରେ
os|11крс,къуырисӕр|12дцг,дыццӕг|13ӕрт,ӕртыццӕг|14цпр,цыппӕрӕм|15майрӕмбон,мрб|16сабат,сбт|17хуыцаубон,хцб|20am,ӕмбисбоны размӕ|21pm,ӕмбисбоны фӕстӕ|30н д а|31н д|41аз|49аз
osa|11𐓡𐓘͘𐓬𐓘 𐓬𐓘𐓡𐓛͘𐓧𐓣|12𐓡𐓘͘𐓬𐓘 𐓷𐓟𐓵𐓪͘𐓬𐓘|13𐓡𐓘͘𐓬𐓘 𐓷𐓟𐓵𐓘𐓜𐓣|14𐓡𐓘͘𐓬𐓘 𐓷𐓟𐓰𐓪𐓬𐓘|15𐓡𐓘͘𐓬𐓘 𐓰𐓘 𐓵𐓘𐓲𐓘 𐓻𐓣͘|16𐓡𐓘͘𐓬𐓘 𐓪𐓤𐓘𐓸𐓟 𐓣͘𐓤𐓟|17𐓡𐓘͘𐓬𐓘 𐓷𐓘𐓤𐓘͘𐓰𐓘𐓤𐓣|20am|21pm|30bce|31ce
pa|11پیر,ਸੋਮ,ਸੋਮਵਾਰ|12منگل,ਮੰਗਲ,ਮੰਗਲਵਾਰ|13بُدھ,ਬੁੱਧ,ਬੁੱਧਵਾਰ|14جمعرات,ਵੀਰ,ਵੀਰਵਾਰ|15جمعہ,ਸ਼ੁੱਕਰ,ਸ਼ੁੱਕਰਵਾਰ|16ہفتہ,ਸ਼ਨੀ,ਸ਼ਨੀਵਾਰ|17اتوار,ਐਤ,ਐਤਵਾਰ|20am|21pm|30ايساپورو,ਈ ਪੂ|31سں,ਈ ਸੰ,ਸੰਨ
pap|11djaluna|12djamars|13djarason|14djaweps|15djabièrnè|16djasabra|17djadumingu|20am|21pm|30bce|31ce
pcm|11mọ́n,mọ́ndè|12tiú,tiúzdè|13wẹ́n,wẹ́nẹ́zdè|14tọ́z,tọ́zdè|15fraí,fraídè|16sát,sátọdè|17sọ́n,sọ́ndè|20am,fm,fọ mọ́nin|21fi,fọ ívnin,pm|30bjt,bk|31jt,kiy|49fọ
pi|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
pis|11mande|12tiusde|13wenesde|14tosde|15fraede|16satade|17sande|20am|21pm|30bce|31ce
pl|11pon,poniedziałek|12wt,wtorek|13śr,środa|14czw,czwartek|15piątek,pt|16sob,sobota|17niedz,niedziela|20am|21pm|30bce,p n e|31ce,n e
pms|11lun es|12màrtes|13merco|14giòbia|15vënner|16saba|17dumìnica|20am|21pm|30bce|31ce
prg|11panadīli|12wisasīdis|13pussisawaiti|14ketwirtiks|15pēntniks|16sabattika|17nadīli|20am,ankstāinan|21pa pussideinan,pm|30bce|31ce|42st
ps|11دونۍ|12درېنۍ|13څلرنۍ|14پينځنۍ|15جمعه|16اونۍ|17يونۍ|20غ م|21غ و|30له میلاد وړاندې|31ع پ,م|41د|48د|4cپه
pt|11seg,segunda,segunda feira|12ter,terça,terça feira|13qua,quarta,quarta feira|14qui,quinta,quinta feira|15sex,sexta,sexta feira|16sáb,sábado|17dom,domingo|20a m,am,da manhã,manhã|21da tarde,p m,pm,tarde|30a c,a e c,aec|31d c,e c,ec|44de|48de|49às
qu|11lun,lunes|12mar,martes|13mié,miércoles|14jue,jueves|15vie,viernes|16sab,sábado|17dom,domingo|20a m|21p m|30a d,ace|31d c,ec
quc|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
raj|11सोमवार|12मंगलवार|13बुधवार|14गुरुवार|15शुक्रवार|16शनिवार|17रविवार|20am,सबेरे|21pm,सांम|30bce|31ce
rhg|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
rif|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
rm|11gli,glindesdi|12ma,mardi|13me,mesemna|14gie,gievgia|15ve,venderdi|16so,sonda|17du,dumengia|20am|21pm|30a cr,a e c|31e c,s c|48ils,las|49a
rn|11ku wa mbere,mbe|12kab,ku wa kabiri|13gtu,ku wa gatatu|14kan,ku wa kane|15gnu,ku wa gatanu|16gnd,ku wa gatandatu|17cu,ku w indwi|20z mu|21z mw|30mb y|31ny y
ro|11lun,luni|12mar,marți|13mie,miercuri|14joi|15vin,vineri|16sâm,sâmbătă|17dum,duminică|20a m|21p m|30î e n,î hr|31d hr,e n|49la
rof|11ijt,ijumatatu|12ijn,ijumanne|13ijtn,ijumatano|14alh,alhamisi|15iju,ijumaa|16ijm,ijumamosi|17ijp,ijumapili|20kang ama|21kingoto|30km|31bm
ru|11пн,понедельник|12вт,вторник|13ср,среда|14четверг,чт|15пт,пятница|16сб,суббота|17воскресенье,вс|20am|21pm|30до н э|31н э|41г|48в|49в,г
rw|11kuwa mbere,mbe|12kab,kuwa kabiri|13gtu,kuwa gatatu|14kan,kuwa kane|15gnu,kuwa gatanu|16gnd,kuwa gatandatu|17cyu,ku cyumweru|20am|21pm|30bce|31ce
rwk|11jtt,jumatatuu|12jnn,jumanne|13jtn,jumatanu|14alh,alhamisi|15iju,ijumaa|16jmo,jumamosi|17jpi,jumapilyi|20utuko|21kyiukonyi|30kk|31bk
sa|11सोम,सोमवासरः|12मंगल,मंगलवासरः|13बुध,बुधवासरः|14गुरु,गुरुवासर|15शुक्र,शुक्रवासरः|16शनि,शनिवासरः|17रवि,रविवासरः|20am,पूर्वाह्न|21pm,अपराह्न|30bce,इ स पू|31ce,संवत्|49तदा
sah|11бн,бэнидиэнньик|12оп,оптуорунньук|13сэ,сэрэдэ|14чп,чэппиэр|15бэ,бээтиҥсэ|16сб,субуота|17баскыһыанньа,бс|20эи|21эк|30bce,б э и|31ce,б э|41с,сыл|44күнэ
saq|11kun,mderot ee kuni|12mderot ee ong wan,ong|13ine,mderot ee inet|14ile,mderot ee ile|15mderot ee sapa,sap|16kwe,mderot ee kwe|17are,mderot ee are|20tesiran|21teipa|30kk|31bk
sat|11mon,ᱚᱛ,ᱚᱛᱮ|12tue,ᱵᱟ,ᱵᱟᱞᱮ|13wed,ᱥᱟᱹ,ᱥᱟᱹᱜᱩᱱ|14thu,ᱥᱟᱹᱨ,ᱥᱟᱹᱨᱫᱤ|15fri,ᱡᱟᱹ,ᱡᱟᱹᱨᱩᱢ|16sat,ᱧᱩ,ᱧᱩᱦᱩᱢ|17sun,ᱥᱤᱸ,ᱥᱤᱸᱜᱮ|20am,ᱥᱮᱛᱟᱜ|21pm,ᱧᱤᱫᱟᱹ|30bce,ᱵᱤ ᱥᱤ,ᱵᱤ ᱥᱤ ᱤ|31ce,ᱤᱥᱣᱤ
sbp|11jtt,jumatatu|12jnn,jumanne|13jtn,jumatano|14alahamisi,alh|15iju,ijumaa|16jmo,jumamosi|17mul,mulungu|20lwamilawu|21pashamihe|30ak|31pk
sc|11lun,lunis|12mar,martis|13mèr,mèrcuris|14giò,giòbia|15che,chenàbura|16sàb,sàbadu|17dom,domìniga|20am|21pm|30a c,a e c|31e c,p c|44de|48de,sas,su|49a
scn|11lun,lunnidìa|12mar,martidìa|13mer,mercuridìa|14jov,jovidìa|15ven,venniridìa|16sab,sàbbatu|17dum,dumìnica|20am|21pm|30p c,p e c|31d c,e c|48l,uri|49a,ê
sd|11سومر,सू,सूमर|12اڱارو,मं,मंग,मंगलु|13اربع,बुध,बु॒ध,ॿुध,ॿुधर|14خميس,विस,विस्पत|15جمعو,जु,जुम,जुमो|16ڇنڇر,छंछ,छंछर|17آچر,आ,आर्त,आर्तवार|20am,صبح,صبح منجهند,सुबुह जा|21pm,شام,منجهند شام,शाम जा|30ق م,बीसी,बीसीई|31ع,एडी,सीई|49ते
sdh|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
se|11má,mánnodat,vuos,vuossárga|12di,disdat,maŋ,maŋŋebárga|13ga,gask,gaskavahkku|14du,duor,duorasdat,duorastat|15be,bear,bearjadat|16lá,láv,lávvardat,lávvordat|17so,sotn,sotnabeaivi|20i b,ib,iđitbeaivet,iđitbeaivi|21e b,eahketbeaivet,eahketbeaivi,eb|30bce,o kr,okr,oáá|31ce,m kr,mkr,áá
seh|11chiposi,pos|12chipiri,pir|13chitatu,tat|14chinai,nai|15chishanu,sha|16sab,sabudu|17dim,dimingu|20am|21pm|30ac|31ad|44de|48de
ses|11ati,atinni|12ata,atalaata|13ala,alarba|14alhamiisa,alm|15alz,alzuma|16asi,asibti|17alh,alhadi|20adduha|21aluula|30ij|31iz
sg|11bk 2,bïkua ûse|12bk 3,bïkua ptâ|13bk 4,bïkua usïö|14bk 5,bïkua okü|15lâp,lâpôsö|16lây,lâyenga|17bikua ôko,bk 1|20nd|21lk|30knk|31npk
sgs|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
shi|11ayn,aynas,ⴰⵢⵏ,ⴰⵢⵏⴰⵙ|12asi,asinas,ⴰⵙⵉ,ⴰⵙⵉⵏⴰⵙ|13akṛ,akṛas,ⴰⴽⵕ,ⴰⴽⵕⴰⵙ|14akw,akwas,ⴰⴽⵡ,ⴰⴽⵡⴰⵙ|15asim,asimwas,ⴰⵙⵉⵎ,ⵙⵉⵎⵡⴰⵙ|16asiḍ,asiḍyas,ⴰⵙⵉⴹ,ⴰⵙⵉⴹⵢⴰⵙ|17asa,asamas,ⴰⵙⴰ,ⴰⵙⴰⵎⴰⵙ|20tifawt,ⵜⵉⴼⴰⵡⵜ|21tadggwat,ⵜⴰⴷⴳⴳⵡⴰⵜ|30daɛ,ⴷⴰⵄ|31dfɛ,ⴷⴼⵄ
shn|11ဝၼ်းၸၼ်,ၸၼ်|12ဝၼ်းဢင်းၵၢၼ်း,ၵၢၼ်း|13ပုတ်ႉ,ဝၼ်းပုတ်ႉ|14ဝၼ်းၽတ်း,ၽတ်း|15ဝၼ်းသုၵ်း,သုၵ်း|16ဝၼ်းသဝ်,သဝ်|17တိတ်ႉ,ဝၼ်းဢႃးတိတ်ႉ|20တွၼ်ႈၸဝ်ႉ,တၸ|21တလ,တွၼ်ႈလႃႈ|30ပီႇၸီႇ,ပီႇၸီႇဢီး|31ဢေႇတီႇ,ၸီႇဢီး
si|11සඳුදා|12අඟහ,අඟහරුවාදා|13බදාදා|14බ්රහස්,බ්රහස්පතින්දා|15සිකු,සිකුරාදා|16සෙන,සෙනසුරාදා|17ඉරිදා|20පෙ ව|21ප ව|30ක්රි පූ,පොපෙ|31ක්රි ව,පො යු|48දින|4cදින
sid|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
sk|11po,pondelok|12ut,utorok|13st,streda|14št,štvrtok|15pi,piatok|16so,sobota|17ne,nedeľa|20am|21pm|30pred kr,pred n l|31n l,po kr|49o
skr|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
sl|11pon,ponedeljek|12tor,torek|13sre,sreda|14čet,četrtek|15pet,petek|16sob,sobota|17ned,nedelja|20dop,dopoldne|21pop,popoldne|30pr kr,pr n št|31po kr,po n št|49ob
sma|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
smj|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
smn|11vuo,vuossaargâ,vuossargâ|12maj,majebaargâ,majebargâ|13kos,koskoho,koskokko|14tuo,tuorâstuv,tuorâstâh|15vás,vástuppeeivi,vástuppeivi|16láv,lávurduv,lávurdâh|17pas,pasepeeivi,pasepeivi|20ip|21ep|30okr,oää|31mkr,mää|49tme
sms|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
sn|11muv,muvhuro|12chipiri,chp|13chitatu,cht|14china,chn|15chishanu,chs|16mug,mugovera|17svo,svondo|20am|21pm|30bc,bce|31ad,ce
so|11isn,isniin|12talaado,tldo|13arbaco,arbc|14khamiis,khms|15jimco,jmc|16sabti,sbti|17axad,axd|20gh|21gd|30bc,ktm|31ad,ce|49ee
sq|11e hënë,hën|12e martë,mar|13e mërkurë,mër|14e enjte,enj|15e premte,pre|16e shtunë,sht|17die,e diel|20e paradites,p d,paradite|21e pasdites,m d,pasdite|30p e s,p k|31e s,mb k|49në
sr|11pon,ponedeljak,ponedjeljak,пон,понедељак,понедјељак|12uto,utorak,уто,уторак|13sre,sreda,sri,srijeda,сре,среда,сри,сриједа|14čet,četvrtak,чет,четвртак|15pet,petak,пет,петак|16sub,subota,суб,субота|17ned,nedelja,nedjelja,нед,недеља,недјеља|20am,prije podne,прије подне|21pm,po podne,по подне|30p n e,п н е|31n e,н е
ss|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
ssy|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
st|11mantaha,mma|12bed,labobedi|13laboraro,rar|14labone,ne|15hla,labohlano|16moq,moqebelo|17son,sontaha|20am,hoseng|21pm,thapama|30bce|31ce
su|11sen,senén|12sal,salasa|13reb,rebo|14kem,kemis|15jum,jumaah|16sap,saptu|17minggu,mng|20am|21pm|30sm|31m|49jam
suz|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
sv|11mån,måndag|12tis,tisdag|13ons,onsdag|14tors,torsdag|15fre,fredag|16lör,lördag|17sön,söndag|20fm|21em|30f kr,f v t|31e kr,v t|49kl|4ckl|4fkl
sw|11jumatatu|12jumanne|13jumatano|14alhamisi|15ijumaa|16jumamosi|17jumapili|20am|21pm|30bce,kk|31bk,ce|49saa
syr|01ܒܟܢܘܢ ܐܚܪܝܐ,ܒܟܢܘܢ ܒ|02ܒܫܒܛ|03ܒܐܕܪ|04ܒܢܝܣܢ|05ܒܐܝܪ|06ܒܚܙܝܪܢ|07ܒܬܡܘܙ|08ܒܐܒ|09ܒܐܝܠܘܠ|0aܒܬܫܪܝܢ ܐ,ܒܬܫܪܝܢ ܩܕܡܝܐ|0bܒܬܫܪܝܢ ܐܚܪܝܐ,ܒܬܫܪܝܢ ܒ|0cܒܟܢܘܢ ܐ,ܒܟܢܘܢ ܩܕܡܝܐ|11ܬܪܝܢ,ܬܪܝܢܒܫܒܐ|12ܬܠܬ,ܬܠܬܒܫܒܐ|13ܐܪܒܥ,ܐܪܒܥܒܫܒܐ|14ܚܡܫ,ܚܡܫܒܫܒܐ|15ܥܪܘ,ܥܪܘܒܬܐ|16ܫܒܬܐ|17ܚܕ,ܚܕܒܫܒܐ|20ܩܛ|21ܒܛ|30ܩܕܚ,ܩܡ|31ܕܚ,ܫܡ|44ܒ|49ܒܫܥܬܐ
szl|11pyńdziałek|12wtorek|13strzoda|14sztwortek|15piōntek|16sobota|17niydziela|20do połedniŏ|21po połedniu|30bce|31ce
ta|11திங்,திங்கள்|12செவ்,செவ்வாய்|13புத,புதன்|14வியா,வியாழன்|15வெள்,வெள்ளி|16சனி|17ஞாயி,ஞாயிறு|20am|21pm|30கி மு,பொ ச மு|31கி பி,பொ ச|49அன்று
te|11సోమ,సోమవారం|12మంగళ,మంగళవారం|13బుధ,బుధవారం|14గురు,గురువారం|15శుక్ర,శుక్రవారం|16శని,శనివారం|17ఆది,ఆదివారం|20am|21pm|30bce,క్రీపూ|31ce,క్రీశ|48కి
teo|11bar,nakaebarasa|12aar,nakaare|13nakauni,uni|14nakaung on,ung|15kan,nakakany|16nakasabiti,sab|17jum,nakaejuma|20taparachu|21ebongi|30kk|31bk
tg|11душанбе,дшб|12сешанбе,сшб|13чоршанбе,чшб|14панҷшанбе,пшб|15ҷмъ,ҷумъа|16шанбе,шнб|17якшанбе,яшб|20am|21pm|30пем,том|31м,пам|49соати
th|11จันทร์,วันจันทร์,วันจันทร์ที่|12วันอังคาร,วันอังคารที่,อังคาร|13พุธ,วันพุธ,วันพุธที่|14พฤหัส,วันพฤหัสบดี,วันพฤหัสบดีที่|15วันศุกร์,วันศุกร์ที่,ศุกร์|16วันเสาร์,วันเสาร์ที่,เสาร์|17วันอาทิตย์,วันอาทิตย์ที่,อาทิตย์|20am,ก่อนเที่ยง|21pm,หลังเที่ยง|30ก่อน ค ศ,ก่อน ส ศ|31ค ศ,ส ศ|48ที่,น,นาที,นาฬิกา,วินาที|49เวลา
ti|11ሰኑ,ሰኑይ|12ሰሉ,ሰሉስ|13ረቡ,ረቡዕ|14ሓሙ,ሓሙስ|15ዓር,ዓርቢ|16ቀዳ,ቀዳም|17ሰን,ሰንበት|20ቅ ቀ|21ድ ቀ|30ቅ ል ክ,ዓ ዓ|31ዓ ም,ድ ል ክ|49ሰዓት
tig|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
tk|11duş,duşenbe|12siş,sişenbe|13çar,çarşenbe|14pen,penşenbe|15ann,anna|16şen,şenbe|17ýek,ýekşenbe|20g öň,go öň,günortadan öň|21g soň,go soň,günortadan soň|30b e öň|31b e|48sagat|49sagat
tn|11mos,mosupologo|12labb,labobedi|13laboraro,labr|14labn,labone|15labotlhano,labt|16mat,matlhatso|17tsh,tshipi|20am|21pm|30bc,bce|31ad,ce|48ka|4cka
to|11mōn,mōnite|12tūs,tūsite|13pul,pulelulu|14tu a,tu apulelulu|15fal,falaite|16tok,tokonaki|17sāp,sāpate|20hengihengi,hh|21ea,efiafi|30km|31ts
tok|11suno esun 1|12suno esun 2|13suno esun 3|14suno esun 4|15suno esun 5|16suno esun 6|17suno esun 7|20am,open suno,pi open suno|21pi pini suno,pini suno,pm|30bce|31ce|41la|48la,sike,suno,tenpo|4fsike,tenpo
tpi|11mande|12tunde|13trinde|14fonde|15fraide|16sarere|17sande|20am|21pm|30bce|31ce
tr|11pazartesi,pzt|12sal,sali|13çar,çarşamba|14per,perşembe|15cum,cuma|16cmt,cumartesi|17paz,pazar|20öö|21ös|30iö,mö|31is,ms
trv|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
trw|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
ts|11mus,musumbhunuku|12bir,ravumbirhi|13har,ravunharhu|14ne,ravumune|15ravuntlhanu,tlh|16mug,mugqivela|17son,sonta|20am|21pm|30bc,bce|31ce
tt|11дүш,дүшәмбе|12сиш,сишәмбе|13чәр,чәршәмбе|14пәнҗ,пәнҗешәмбе|15җом,җомга|16шим,шимбә|17якш,якшәмбе|20am|21pm|30б э к|31б э,милади|41ел|48сәгатьтә|49ел
twq|11ati,atinni|12ata,atalaata|13ala,alarba|14alhamiisa,alm|15alz,alzuma|16asi,asibti|17alh,alhadi|20subbaahi|21zaarikay b|30ij|31iz
tyv|11пн,понедельник|12вт,вторник|13ср,среда|14четверг,чт|15пт,пятница|16сб,суббота|17улуг хүн,ух|20am|21pm|30бэч|31бэ|41ч|48ш
tzm|11ayn,aynas|12asinas,asn|13akr,akras|14akw,akwas|15asimwas,asm|16asiḍyas,asḍ|17asa,asamas|20zdat azal|21ḍeffir aza|30zɛ|31ḍɛ
ug|11دۈ,دۈشەنبە|12سە,سەيشەنبە|13چا,چارشەنبە|14پە,پەيشەنبە|15جۈ,جۈمە|16شە,شەنبە|17يە,يەكشەنبە|20چ ب,چۈشتىن بۇرۇن|21چ ك,چۈشتىن كېيىن|30bce|31مىلادىيە
uk|11пн,понеділок|12вт,вівторок|13середа,ср|14четвер,чт|15п ятниця,пт|16сб,субота|17нд,неділя|20дп|21пп|30до н е|31н е|41р|48о|49о,р
ur|11پیر|12منگل|13بدھ|14جمعرات|15جمعہ|16ہفتہ|17اتوار|20am|21pm|30bce,قبل مسیح|31ce,عیسوی|49کو
uz|11dush,dushanba,душ,душанба,د,دوشنبه|12sesh,seshanba,сеш,сешанба,س,سهشنبه|13chor,chorshanba,чор,чоршанба,چ,چهارشنبه|14pay,payshanba,пай,пайшанба,پ,پنجشنبه|15jum,juma,жум,жума,ج,جمعه|16shan,shanba,шан,шанба,ش,شنبه|17yak,yakshanba,якш,якшанба,ی,یکشنبه|20am,to,то|21pm,tk,тк|30bce,e a,m a,м а,э а|31ce,mil,milodiy,милодий,эрамиз
vai|11tɛɛnɛɛ,ꗳꗡꘉ|12talata,ꕚꕞꕚ|13alaba,ꕉꕞꕒ|14aimisa,ꕉꔤꕆꕢ|15aijima,ꕉꔤꕀꕮ|16siɓiti,ꔻꔬꔳ|17lahadi,ꕞꕌꔵ|20am|21pm|30bce|31ce
ve|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
vec|11lun,luni|12mar,marti|13mer,mèrcore|14zob,zoba|15vèn,vènare|16sab,sabo|17dom,doménega|20am|21pm|30v c,v e c|31d c,e c
vi|11thứ 2,thứ hai|12thứ 3,thứ ba|13thứ 4,thứ tư|14thứ 5,thứ năm|15thứ 6,thứ sáu|16thứ 7,thứ bảy|17chủ nhật,cn|20sa|21ch|30tcn|31scn|48giờ,ngày,năm|4flúc,tháng
vmw|11nihiku noolempwa|12namaanli|13namararu|14namaxexe|15namathanu|16esaabadu|17ettiminku|20am,vaasisu|21makaaripi,pm|30bce|31ce
vo|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
vun|11jtt,jumatatuu|12jnn,jumanne|13jtn,jumatanu|14alh,alhamisi|15iju,ijumaa|16jmo,jumamosi|17jpi,jumapilyi|20utuko|21kyiukonyi|30kk|31bk
wa|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
wae|11män,mäntag|12ziš,zištag|13mit,mittwuč|14fró,fróntag|15fri,fritag|16sam,samštag|17sun,sunntag|20am|21pm|30v chr|31n chr
wal|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
wbp|11mon|12tue|13wed|14thu|15fri|16sat|17sun|20am|21pm|30bce|31ce
wo|11alt,altine|12tal,talaata|13àla,àlarba|14alx,alxamis|15àjj,àjjuma|16ase,aseer|17dib,dibéer|20sub|21ngo|30bce,jc|31ad,ce|49ci
xh|11mvu,mvulo|12bin,lwesb,lwesibini|13lwesithathu,tha|14lwesine,sin|15hla,lwesihlanu|16mgq,mgqibelo|17caw,cawe|20am|21pm|30bc,bce|31ad,ce|49ngo
xnr|11सोआर|12मंगल,मंगलवार|13बुध,बुधवार|14वीर,वीरवार|15शुक्कर,शुक्करवार|16शनि,शनिच्चरवार|17तोआर|20भ्यागा|21दपेहरा संजा|30ईसा पैले|31ईसवी,ईस्वी
xog|11bala,balaza|12kubi,owokubili|13kusa,owokusatu|14kuna,olokuna|15kuta,olokutaanu|16muka,olomukaaga|17sabi,sabiiti|20munkyo|21eigulo|30az|31af
yav|11md,móndie|12muányáŋmóndie,mw|13et,metúkpíápɛ|14kl,kúpélimetúkpiapɛ|15feléte,fl|16ss,séselé|17sd,sɔ́ndiɛ|20kiɛmɛ́ɛm|21kisɛ́ndɛ|30k y|31j c
yi|11מאָנטיק|12דינסטיק|13מיטוואך|14דאנערשטיק|15פֿרײַטיק|16שבת|17זונטיק|20פֿאַרמיטאָג|21נאָכמיטאָג|30bce|31ce|44טן|48דעם
yo|11ajé,ɔjɔ́ ajé,ọjọ́ ajé|12ìsɛ́gun,ìsẹ́gun,ɔjɔ́ ìsɛ́gun,ọjọ́ ìsẹ́gun|13ɔjɔ́rú,ọjọ́rú|14ɔjɔ́bɔ,ọjọ́bọ|15ɔjɔ́ ɛtì,ɛtì,ẹtì,ọjọ́ ẹtì|16àbámɛ́ta,àbámẹ́ta,ɔjɔ́ àbámɛ́ta,ọjọ́ àbámẹ́ta|17àìkú,ɔjɔ́ àìkú,ọjọ́ àìkú|20àárɔ̀,àárọ̀|21ɔ̀sán,ọ̀sán|30bce|31ad,ce|49ní
yrl|11mur,murakipí|12mmk,murakí mukũi|13mms,murakí musapíri|14sup,supapá|15yuk,yukuakú|16sau,saurú|17mit,mituú|20a m,am|21p m,pm|30eks,k s|31ek,k a
yue|11星期一|12星期二|13星期三|14星期四|15星期五|16星期六|17星期日|20上昼,上晝|21下昼,下晝|30公元前,西元前|31公元,西元|41年|42月|44日|48点,點
za|11singhgizit|12singhgizngeih|13singhgizsam|14singhgizseiq|15singhgizhaj|16singhgizroek|17ngoenzsinghgiz|20am,banhaet|21banringzgvaq,pm|30bce|31ce|41ndwen|42ngoenz|4fbi
zgh|11ⴰⵢⵏ,ⴰⵢⵏⴰⵙ|12ⴰⵙⵉ,ⴰⵙⵉⵏⴰⵙ|13ⴰⴽⵕ,ⴰⴽⵕⴰⵙ|14ⴰⴽⵡ,ⴰⴽⵡⴰⵙ|15ⴰⵙⵉⵎ,ⴰⵙⵉⵎⵡⴰⵙ|16ⴰⵙⵉⴹ,ⴰⵙⵉⴹⵢⴰⵙ|17ⴰⵙⴰ,ⴰⵙⴰⵎⴰⵙ|20ⵜⵉⴼⴰⵡⵜ|21ⵜⴰⴷⴳⴳⵡⴰⵜ|30bce,ⴷⴰⵄ|31ce,ⴷⴼⵄ
zh|11mon,周一,日周一,日星期一,日週一,星期一,週一|12tue,周二,日周二,日星期二,日週二,星期二,週二|13wed,周三,日周三,日星期三,日週三,星期三,週三|14thu,周四,日周四,日星期四,日週四,星期四,週四|15fri,周五,日周五,日星期五,日週五,星期五,週五|16sat,周六,日周六,日星期六,日週六,星期六,週六|17sun,周日,日周日,日星期日,日週日,星期日,週日|20am,上午|21pm,下午|30bce,公元前,西元前|31ce,公元,西元|41年|42月|44日|48时,時
zu|11mso,umsombuluko|12bil,ulwesibili|13tha,ulwesithathu|14sin,ulwesine|15hla,ulwesihlanu|16mgq,umgqibelo|17isonto,son|20am|21pm|30bc,bce|31ad,ce`;

/** The order of all-number dates, for each locale that differs from the one it falls back to. */
export const ORDER_TABLE: string = `DMY agq ak am ar as asa ast az ba bal-Latn bas be bem bez bg bm bn br brx bs ca ca-ES-valencia ccp cgg cs cy da dav de dje doi dsb dua dyo ebu el en-001 en-150 en-AE en-AG en-AI en-AT en-AU en-BB en-BE en-BM en-BS en-BW en-BZ en-CC en-CH en-CK en-CM en-CX en-CY en-CZ en-DE en-DG en-DK en-DM en-EE en-ER en-ES en-FI en-FJ en-FK en-FM en-FR en-GB en-GD en-GE en-GG en-GH en-GI en-GM en-GS en-GY en-HK en-HU en-ID en-IE en-IL en-IM en-IN en-IO en-IT en-JE en-JM en-KE en-KI en-KN en-KY en-LC en-LR en-LS en-LT en-LV en-MG en-MO en-MS en-MT en-MU en-MV en-MW en-MY en-NA en-NF en-NG en-NL en-NO en-NR en-NU en-NZ en-PG en-PK en-PL en-PN en-PT en-PW en-RO en-RW en-SB en-SC en-SD en-SG en-SH en-SI en-SK en-SL en-SS en-SX en-SZ en-TC en-TK en-TO en-TT en-TV en-TZ en-UA en-UG en-VC en-VG en-VU en-WS en-ZM en-ZW es et ewo ff fi fo fr fur fy ga gd gl gsw gu guz ha haw he hi hr hsb ht hy ia id ie ig is it jmc jv ka kab kam kde kea kgp khq ki kk kkj kln km kn kok ks-Deva ksb ksf ksh ku kxv ky lag lb lg lld ln lo lu luo luy lv mai mas mer mfe mgh mi mk ml mni mr ms mt mua my naq nb nd nl nmg nn nnh no nus nyn os pa pcm pl pt qu rm rn ro rof ru rwk sa saq sat sbp sc scn se-FI seh ses sg shi sk sl smn so sq sr su sv-AX sv-FI sw syr ta te teo tg th tk to tr tt twq tzm uk ur uz vai vec vi vun wo xnr xog yav yi yo yrl zgh zh-Hans-HK zh-Hans-MO zh-Hans-SG zh-Hant-HK zh-Hant-MO
MDY blo ceb chr ee en es-PA es-PR fil iu ks lkt om or sd-Deva ti xh zu
YMD aa ab af an ann apc arn bal bew bgc bgn bho blt bo bqi bss bua byn cad cch ce cho cic ckb co cop csw cu cv dv dz en-CA en-JP en-SE en-ZA eo eu fa fr-CA frr gaa gez gn gv hnj hu ii io ja jbo jgo kaa kaj kcg kek ken kl ko kpe kw la lij lmo lrc lt ltg lzz mdf mg mgo mhn mic mn moh mus mww myv mzn nds ne nqo nr nso nv ny oc oka osa pap pi pis pms prg ps quc raj rhg rif rw sah sd sdh se sgs shn si sid skr sma smj sms sn ss ssy st suz sv szl tig tn tok tpi trv trw ts tyv ug ve vmw vo wa wae wal wbp yue za zh`;

/** Languages below modern coverage with a full month name that is a modern language's name for another month. */
export const RIVAL_LANGUAGES: string = `mfe`;
