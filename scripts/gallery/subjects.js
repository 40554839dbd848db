/** What the gallery shows: for each sheet, the graphics on it. */

const content = (/** @type {object} */ fields, /** @type {object} */ settings = {}) => ({
  kind: 'content',
  content: fields,
  ...settings,
});

const headlines = [
  { tag: 'Weather', text: 'Snow closes the northern pass until Thursday' },
  { image: 'harbour', text: 'Harbour City sign a new keeper', showAge: true },
  { text: 'Council approves the riverside tram line' },
];

const timer = (/** @type {number} */ x, /** @type {object} */ settings) => ({
  kind: 'timer',
  box: { x, y: 54, width: 340, height: 124 },
  format: 'mm:ss',
  ...settings,
});

const band = (/** @type {number} */ y) => ({ x: 96, y, width: 1728, height: 64 });

/** @type {Record<string, object[]>} */
export const sheets = {
  'lower-third': [
    content({
      template: 'lower-third',
      tag: 'Live',
      title: 'The morning briefing',
      subtitle: 'From the harbour studio',
      image: 'guest',
    }),
  ],
  text: [
    content({
      template: 'text',
      heading: 'Coming up',
      text: 'What the new tram line means for your morning commute',
    }),
  ],
  scoreboard: [
    content({
      template: 'scoreboard',
      home: 'Harbour',
      away: 'Summit',
      homeScore: 2,
      awayScore: 1,
      status: '67:12',
      homeColour: '#1769d1',
      awayColour: '#e2571e',
      homeLogo: 'harbour',
      awayLogo: 'summit',
    }),
  ],
  list: [
    content({
      template: 'list',
      title: 'Today on the main stage',
      highlight: 2,
      rows: [
        { label: '09:30', text: 'Doors and coffee' },
        { label: '10:00', text: 'Opening keynote', value: 'Now' },
        { label: '11:15', text: 'Designing for live video' },
        { label: '12:30', text: 'Lunch', value: 'Foyer' },
        { label: '14:00', text: 'Lightning talks' },
      ],
    }),
  ],
  image: [content({ template: 'image', image: 'valley', caption: 'The northern pass at dawn' })],
  custom: [
    content({
      template: 'custom',
      fields: { goal: 'New roof fund', raised: '€18,400', percent: 74 },
      html: '<div class="card"><b>{{goal}}</b><span>{{raised}} raised</span><i><u style="width: {{percent}}%"></u></i></div>',
      css: `.card { display: grid; grid-template-columns: 1fr auto; gap: 20px; align-items: baseline; padding: 26px 34px 34px;
          border-radius: var(--radius); background: var(--surface); font-size: 38px }
        b { font-size: 48px } i { grid-column: span 2; background: #8885 } u { display: block; height: 16px; background: var(--accent) }`,
    }),
  ],
  ticker: [
    {
      kind: 'ticker',
      box: { ...band(662), height: 100 },
      label: 'With thanks',
      fontSize: 32,
      separator: '',
      align: 'bottom',
      rate: 800,
      items: [
        { image: 'harbour', imageHeight: 80 },
        { image: 'valley', imageHeight: 60 },
        { image: 'summit', imageHeight: 50, text: 'Summit FC' },
      ],
    },
    { kind: 'ticker', box: band(786), label: 'Latest', clock: '24h', rate: 800, items: headlines },
    {
      kind: 'ticker',
      box: band(874),
      mode: 'flip',
      dwell: 600,
      label: 'News',
      items: [{ text: 'All trains north of the river are stopped', breaking: true }],
    },
    {
      kind: 'ticker',
      box: band(962),
      rate: 800,
      direction: 'east',
      label: 'أخبار',
      items: [
        { text: 'مرحبا OBS 2026' },
        { text: 'Київ, Łódź, Việt Nam' },
        { text: 'สวัสดีตอนเช้า' },
        { text: 'שלום עולם' },
      ],
    },
  ],
  scripts: [
    ['Trực tiếp', 'NGUYỄN VĂN ẨN', 'Phóng viên tại Hà Nội'],
    ['مباشر', 'BBC تعلن عن 3 برامج', 'نَشْرَةُ الأَخْبَارِ'],
    ['लाइव', 'राष्ट्रीय समाचार', 'दिल्ली से सीधा प्रसारण'],
    ['সরাসরি', 'আজকের খবর', 'ঢাকা থেকে প্রতিবেদন'],
    ['நேரலை', 'முக்கியச் செய்திகள்', 'சென்னையிலிருந்து'],
    ['ప్రత్యక్షం', 'రాష్ట్ర వార్తలు', 'హైదరాబాద్ నుండి'],
    ['တိုက်ရိုက်', 'မြန်မာ့သတင်း', 'ရန်ကုန်မြို့မှ'],
    ['ផ្ទាល់', 'ព័ត៌មានថ្ងៃនេះ', 'ពីភ្នំពេញ'],
  ].map(([tag, title, subtitle], index) =>
    content(
      { template: 'lower-third', tag, title, subtitle },
      { box: { x: 96 + (index % 4) * 436, y: 700 + (index >> 2) * 130, width: 420, height: 110 } },
    ),
  ),
  timer: [
    timer(96, { label: 'Back in', duration: '4:30', progress: 'bar' }),
    timer(460, { label: 'Question time', duration: 45, warning: 60, progress: 'ring' }),
    timer(824, { duration: 9.4, danger: 10, format: 'ss.f' }),
    timer(1188, {
      mode: 'clock',
      format: 'h:mm',
      hour12: true,
      label: 'New York',
      timeZone: 'America/New_York',
    }),
  ],
};

/** The graphics of a whole frame, each in its default box. */
export const frame = [
  { kind: 'ticker', label: 'Latest', clock: '24h', rate: 800, items: headlines },
  { kind: 'timer', label: 'Back in', duration: '4:30', format: 'mm:ss', progress: 'bar' },
  ...['lower-third', 'scoreboard', 'list', 'image'].flatMap((name) => sheets[name] ?? []),
];
