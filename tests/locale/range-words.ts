/*
 * Model-labelled: how each language of the tests writes a range or a choice, with X and Y for the numbers.
 * "To" comes first, then "or", then "between … and", then any other way.
 */
const WAYS = `
af: X tot Y | X of Y | tussen X en Y | X à Y | X na Y
ak: X kɔsi Y | X anaa Y | X ne Y | X kosi Y
am: X እስከ Y | X ወይም Y | በX እና Y | ከX እስከ Y
ar: X إلى Y | X أو Y | بين X و Y | بين X وY | من X إلى Y | X الى Y | X او Y | X حتى Y | X ل Y | X أم Y
az: X ilə Y | X və ya Y | X və Y | X ya Y | X yaxud Y | X ila Y
bg: X до Y | X или Y | между X и Y | от X до Y
bn: X থেকে Y | X বা Y | X এবং Y | X অথবা Y | X ও Y | X হতে Y | X কিংবা Y
ca: X a Y | X o Y | entre X i Y | de X a Y | X fins a Y
ce: X тӀера Y | X я Y | X а Y
chr: X ᎢᏗᏢ Y | X ᎠᎴᏱᎩ Y | X ᎠᎴ Y
ckb: X تا Y | X یان Y | نێوان X و Y | X بۆ Y
cs: X až Y | X nebo Y | mezi X a Y | od X do Y | X či Y
cy: X i Y | X neu Y | rhwng X a Y | rhwng X ac Y | X hyd Y
da: X til Y | X eller Y | mellem X og Y | X à Y | X a Y
de: X bis Y | X oder Y | zwischen X und Y | von X bis Y | X od. Y | X o. Y
dz: X ལས Y | X ཡང་ན Y | X དང Y | X ལས་ Y
ee: X vaseɖe Y | X alo Y | X kple Y | X va ɖo Y
el: X έως Y | X ή Y | μεταξύ X και Y | X με Y | από X ως Y | X μέχρι Y
en: X to Y | X or Y | between X and Y | from X to Y | X through Y
eo: X ĝis Y | X aŭ Y | inter X kaj Y
es: X a Y | X o Y | entre X y Y | de X a Y | X u Y | X ó Y | X hasta Y | entre X e Y
et: X kuni Y | X või Y | X ja Y
eu: X eta Y | X edo Y | X ala Y | X tik Y
fa: X تا Y | X یا Y | بین X و Y | X الی Y
ff: X 𞤸𞤢𞥄 Y | X 𞤥𞤢𞥄 Y | X 𞤫 Y | X 𞤱𞤢𞤤𞥆𞤢 Y
fi: X viiva Y | X tai Y | X ja Y | X vai Y
fo: X til Y | X ella Y | millum X og Y
fr: X à Y | X ou Y | entre X et Y | de X à Y | X a Y
ga: X go Y | X nó Y | idir X agus Y | X go dtí Y | idir X is Y
gd: X gu Y | X no Y | eadar X agus Y | eadar X is Y | eadar X 's Y
gu: X થી Y | X અથવા Y | X અને Y | X કે Y
ha: X zuwa Y | X ko Y | tsakanin X da Y
he: X עד Y | X או Y | בין X ל-Y | בין X ו-Y | בין X ל Y
hi: X से Y | X या Y | X और Y | X अथवा Y | X व Y
hr: X do Y | X ili Y | između X i Y | od X do Y
hu: X és Y | X vagy Y | X v. Y | X től Y
hy: X մինչև Y | X կամ Y | X և Y | X ից Y | X ու Y
id: X sampai Y | X atau Y | antara X dan Y | X hingga Y | X s.d. Y | X s/d Y | X sd Y | X ke Y
is: X til Y | X eða Y | milli X og Y
it: X a Y | X o Y | tra X e Y | da X a Y | X oppure Y | X od Y | tra X ed Y
ja: XからY | XかY | XとY | X〜Y | X～Y | XまたはY | X から Y
jgo: X tɛ Y | X kɛ Y | X pɔp Y
ka: X დან Y | X ან Y | X და Y | X თუ Y
kk: X ден Y | X немесе Y | X пен Y | X не Y | X мен Y | X және Y | X я Y
km: X ទៅ Y | X ឬ Y | ចន្លោះ X និង Y | X ដល់ Y
kn: X ರಿಂದ Y | X ಅಥವಾ Y | X ಮತ್ತು Y
ko: X에서 Y | X 또는 Y | X와 Y | X 내지 Y | X~Y | X 에서 Y | X 혹은 Y
ku: X heta Y | X an Y | navbera X û Y | X yan Y | X ta Y | X heya Y
ky: X ден Y | X же Y | X жана Y | X менен Y
lo: X ຫາ Y | X ຫຼື Y | ລະຫວ່າງ X ແລະ Y | X ເຖິງ Y
lt: X iki Y | X ar Y | tarp X ir Y | X arba Y
lv: X līdz Y | X vai Y | starp X un Y
mi: X ki Y | X rānei Y | X me Y | X ki te Y
mk: X до Y | X или Y | меѓу X и Y
ml: X മുതൽ Y | X അല്ലെങ്കിൽ Y | X ഉം Y | X ഓ Y
mn: X аас Y | X эсвэл Y | X ба Y | X буюу Y | X болон Y
mr: X ते Y | X किंवा Y | X आणि Y | X व Y | X वा Y
ms: X hingga Y | X atau Y | antara X dan Y | X ke Y | X sampai Y
mt: X sa Y | X jew Y | bejn X u Y | minn X sa Y
my: X မှ Y | X သို့မဟုတ် Y | X နှင့် Y | X ကနေ Y
ne: X देखि Y | X वा Y | X र Y | X अथवा Y
nl: X tot Y | X of Y | tussen X en Y | X à Y | X a Y | X t/m Y
nn: X til Y | X eller Y | mellom X og Y | X à Y
no: X til Y | X eller Y | mellom X og Y | X à Y
pa: X ਤੋਂ Y | X ਜਾਂ Y | X ਅਤੇ Y | X ਤੇ Y
pl: X do Y | X lub Y | między X a Y | od X do Y | X albo Y | między X i Y | X czy Y
ps: X تر Y | X یا Y | X او Y | X نه Y | X څخه Y
pt: X a Y | X ou Y | entre X e Y | de X a Y | X até Y | X à Y
qu: X manta Y | X utaq Y | X hinaspa Y | X icha Y
ro: X până la Y | X sau Y | între X și Y | de la X la Y | X ori Y | X la Y
ru: X до Y | X или Y | между X и Y | от X до Y | X по Y | X либо Y
si: X සිට Y | X හෝ Y | X සහ Y | X හා Y | X ත් Y
sk: X až Y | X alebo Y | medzi X a Y | od X do Y | X či Y
sl: X do Y | X ali Y | med X in Y
so: X ilaa Y | X ama Y | X iyo Y
sq: X deri Y | X ose Y | midis X dhe Y | X deri në Y | X a Y | X apo Y | mes X e Y | X o Y
sr: X до Y | X или Y | између X и Y | X do Y | X ili Y | između X i Y
sv: X till Y | X eller Y | mellan X och Y | X à Y | X a Y
sw: X hadi Y | X au Y | kati ya X na Y | X mpaka Y | X ama Y
syr: X ܗܠ Y | X ܝܢ Y | X ܘ Y | X ܐܘ Y
ta: X முதல் Y | X அல்லது Y | X மற்றும் Y
te: X నుండి Y | X లేదా Y | X మరియు Y | X నుంచి Y
tg: X то Y | X ё Y | байни X ва Y | аз X то Y
th: X ถึง Y | X หรือ Y | ระหว่าง X และ Y | XถึงY | X กับ Y
ti: X ክሳብ Y | X ወይ Y | X ን Y
tok: X tawa Y | X anu Y | X en Y
tr: X ila Y | X veya Y | X ile Y | X ya da Y | X ve Y | X ilâ Y
uk: X до Y | X або Y | між X і Y | від X до Y | X чи Y | між X та Y | між X й Y
ur: X سے Y | X یا Y | X اور Y | X تا Y
uz: X dan Y | X yoki Y | X va Y | X дан Y | X ёки Y | X ва Y | X yo Y | X ё Y
vi: X đến Y | X hoặc Y | giữa X và Y | từ X đến Y | X tới Y | X hay Y
yi: X ביז Y | X אָדער Y | צווישן X און Y | X צי Y
yo: X sí Y | X tàbí Y | láàárín X àti Y | X dé Y
zh: X到Y | X或Y | X和Y | X至Y | X 到 Y | X或者Y | X～Y
`;

const BY_LANGUAGE = new Map(
  WAYS.trim()
    .split('\n')
    .map((line) => line.split(': '))
    .map(([language, ways]) => [language, ways.split(' | ')]),
);

/** Each way in which a locale writes the numbers from `low` to `high`. */
export function rangesIn(locale: string, low: string, high: string): string[] {
  const ways = BY_LANGUAGE.get(locale.split(/[-_]/)[0]);
  return ways.map((way) => way.replace('X', low).replace('Y', high));
}
