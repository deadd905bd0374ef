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

/** A row for some languages: their tags, the usual form with `#` for the number, and that of each day from the first. An empty cell is as usual. */
export const ORDINAL_DAY_TABLE: string = `af ak am ar as ast az ba be bg bgc bho blo bn br brx bua ca ceb chr csw cv cy doi ee el eo fa fil fy gaa gl gu ha he hi ht hy ia id ie ig ii jv ka kea kgp kk km kn kok ks kxv ky lij lmo lo lt mai mi mk ml mn mni mr ms mt my nds ne nqo nso oc om or pa pcm pl pms ps qu raj rm ro ru rw sa sah sat sc scn sd shn si so sq st su sw syr szl ta te tg th ti tk tn to tr tt tyv ug uk ur uz vec vi vmw wo xh xnr yo yrl za zu|#
bs cs da de dsb et fi fo gsw hr hsb hu is ksh lb lv nb nn no sk sl smn sr wae|#.
ckb|#ی
en|#th|#st|#nd|#rd||||||||||||||||||#st|#nd|#rd||||||||#st
es|#|#.º
eu|#(a)
fr|#|#er
ga|#ú
gd|#mh
it pt|#|#º
ja yue zh|#日
ko|#일
ku|#ê
nl|#e
sv|#:e|#:a|#:a|||||||||||||||||||#:a|#:a|||||||||#:a
yi|#טן`;
