/**
 * What people call a column, in the main languages. Each list is under the English word that it translates, which is how
 * a field finds it: by its name, its label or its `columns`. Spaces part the words, and hyphens join those of a phrase.
 */
export const WORDS = {
  headline: `headline news news-item breaking-news latest-news top-stories crawl crawl-text scroll-text
    schlagzeile schlagzeilen überschrift nachrichten meldungen lauftext laufschrift manchette actualité actualités
    nouvelles dépêche titulares noticia noticias manchete manchetes notizia notizie kop koppen nieuws nyhet nyheter nyhed
    nyheder overskrift otsikko uutinen uutiset nagłówek wiadomości aktualności titulek zprávy správy hír hírek știre știri
    vijesti vesti novice τίτλοι είδηση ειδήσεις manşet haber haberler haber-başlığı заголовок заголовки новость новости
    новина новини бегущая-строка خبر أخبار عنوان-الخبر تیتر سرخی כותרת חדשות समाचार खबर सुर्खी हेडलाइन শিরোনাম সংবাদ செய்தி
    新闻 新聞 头条 頭條 新闻标题 見出し ニュース テロップ 헤드라인 뉴스 자막 berita tajuk judul-berita tin tin-tức ข่าว พาดหัว หัวข้อข่าว balita habari`,
  title: `title titel titre título titolo tytuł název názov cím titlu naslov tittel τίτλος başlık название заглавие назва
    عنوان शीर्षक தலைப்பு 标题 標題 题目 タイトル 題名 件名 제목 judul tiêu-đề ชื่อเรื่อง pamagat`,
  text: `text content body inhalt nachricht mitteilung texte contenu texto contenido conteúdo mensaje mensagem testo contenuto
    messaggio tekst inhoud bericht meddelande besked melding teksti viesti treść wiadomość zpráva správa szöveg üzenet mesaj
    poruka κείμενο μήνυμα metin içerik ileti текст сообщение содержание повідомлення نص رسالة محتوى متن טקסט הודעה पाठ संदेश
    内容 內容 文本 文字 消息 正文 テキスト 本文 メッセージ 내용 텍스트 메시지 teks isi pesan nội-dung văn-bản ข้อความ เนื้อหา`,
  story: `session event programme program talk activity agenda announcement description song track veranstaltung programm
    programmpunkt vortrag beschreibung séance événement activité sesión evento actividad programa descripción sessão
    atividade descrição sessione attività programma descrizione onderdeel wydarzenie opis etkinlik oturum açıklama событие
    мероприятие программа доклад описание فعالية جلسة برنامج وصف कार्यक्रम सत्र विवरण 活动 活動 议程 节目 節目 演目 セッション
    プログラム イベント 행사 세션 프로그램 acara kegiatan sesi sự-kiện chương-trình กิจกรรม รายการ`,
  heading: `heading header überschrift kopfzeile en-tête encabezado cabeçalho intestazione nagłówek заголовок 見出し 머리글`,
  caption: `caption bildunterschrift légende leyenda pie-de-foto legenda didascalia onderschrift podpis altyazı подпись
    تعليق 图注 キャプション 캡션 keterangan`,
  name: `name full-name speaker speaker-name guest guest-name person presenter player athlete driver rider runner candidate
    participant competitor donor athlet athletin sportler läufer spender athlète atleta sporcu bağışçı спортсмен வீரர் sprecher redner referent spieler fahrer teilnehmer kandidat gast nom nom-complet intervenant
    orateur invité joueur pilote candidat nombre nombre-completo ponente orador invitado jugador piloto candidato nome
    nome-completo palestrante convidado jogador relatore ospite giocatore pilota naam spreker speler namn navn nimi
    imię-i-nazwisko nazwisko nazwa zawodnik jméno meno név nume ime όνομα ονοματεπώνυμο isim ad adı ad-soyad adı-soyadı
    konuşmacı konuk oyuncu имя фио спикер докладчик гость игрок участник ім'я піб име اسم متحدث ضيف لاعب نام שם नाम वक्ता अतिथि
    खिलाड़ी নাম பெயர் 姓名 名字 名称 名稱 嘉宾 嘉賓 演讲者 选手 名前 氏名 選手 選手名 登壇者 出演者 이름 성명 선수 연사 출연자 nama
    nama-lengkap pembicara narasumber pemain tên họ-tên họ-và-tên diễn-giả ชื่อ ชื่อ-นามสกุล pangalan jina`,
  /** The parts of a name, which fill a field only together. */
  forename: `first-name given-name forename first vorname prénom primeiro-nome voornaam förnamn fornavn etunimi imię
    keresztnév prenume 名 nama-depan`,
  surname: `last-name family-name surname last nachname familienname nom-de-famille apellido apellidos sobrenome apelido cognome
    achternaam efternamn efternavn etternavn sukunimi nazwisko příjmení vezetéknév prezime επώνυμο soyad soyadı soyisim фамилия
    прізвище 姓 nama-belakang`,
  role: `role job-title job position function occupation profession designation rolle funktion beruf amt fonction poste rôle
    métier cargo puesto rol función função ruolo carica qualifica functie roll befattning stilling rooli tehtävä stanowisko
    funkcja rola funkce funkcia beosztás funcție funkcija ιδιότητα ρόλος unvan ünvanı görev görevi meslek должность роль
    посада длъжност منصب وظيفة صفة مسمى-وظيفي دور سمت תפקיד पद पदनाम भूमिका পদবি பதவி 职位 職位 职务 職務 头衔 頭銜 役職 肩書 肩書き
    직책 직함 직위 역할 jabatan peran jawatan chức-vụ chức-danh ตำแหน่ง`,
  subtitle: `subtitle second-line artist organisation organization company affiliation untertitel firma unternehmen sous-titre
    société entreprise subtítulo empresa sottotitolo azienda ondertitel alt-başlık kurum подзаголовок компания организация
    شركة संस्था 副标题 单位 公司 所属 会社名 소속 instansi`,
  tag: `tag tags categories section kicker ressort thema rubrique thème catégorie sección tema etiqueta seção editoria sezione
    rubriek kategori kategoria luokka dział rubrika rovat kategorija κατηγορία etiket konu bölüm категория рубрика тема раздел
    тег метка категорія فئة تصنيف قسم دسته קטגוריה श्रेणी विषय বিভাগ 分类 分類 类别 類別 标签 標籤 栏目 カテゴリ カテゴリー ジャンル タグ
    카테고리 분류 태그 topik danh-mục chuyên-mục หมวดหมู่ หมวด`,
  picture: `picture image photo portrait headshot bild foto imagen imagem immagine afbeelding kuva zdjęcie obrázek kép εικόνα
    resim fotoğraf görsel фото изображение картинка صورة תמונה चित्र फोटो 图片 圖片 照片 画像 写真 이미지 사진 gambar hình-ảnh รูปภาพ`,
  breaking: `eilmeldung eil dringend urgente última-hora alerte spoed pilne son-dakika acil срочно терміново عاجل ब्रेकिंग 突发
    紧急 速報 속보 긴급 mendesak ด่วน`,
  disabled: `hide deaktiviert ausgeblendet désactivé masqué desactivado oculto desativado disattivato nascosto verborgen ukryty
    gizli pasif скрыто отключено مخفي 隐藏 隱藏 禁用 非表示 無効 숨김 nonaktif`,
  starts: `embargo தொடக்கம் embargoed-until valid-from start-date beginn anfang von ab sperrfrist début inicio desde inizio begin vanaf
    początek začátek başlangıç başlama начало початок بداية शुरू प्रारंभ 开始 開始 开始时间 開始時間 開始時刻 開始日時 시작 mulai bắt-đầu เริ่ม`,
  expires: `ends end-date expiry-date expiration valid-until expiry end until ende bis gültig-bis ablauf läuft-ab verfall son-geçerlilik caducidad vencimiento காலாவதி মেয়াদ fin expire hasta caduca fim até validade
    fine scadenza einde slut koniec konec bitiş конец окончание кінець نهاية انتهاء समाप्ति 结束 結束 结束时间 終了 終了日時 期限 종료
    만료 berakhir selesai kết-thúc สิ้นสุด`,
  duration: `duration dauer durée duración duração durata duur czas-trwania süre длительность тривалість مدة अवधि 时长 時長 表示時間
    durasi thời-lượng ระยะเวลา`,
  date: `date day tag datum jour fecha día data dia giorno dag dato päivä päivämäärä dzień dátum ημερομηνία tarih gün дата день
    تاريخ يوم תאריך तारीख दिनांक তারিখ தேதி tarihi 日期 日付 日時 날짜 일자 tanggal hari tarikh ngày วันที่`,
  time: `time start start-time starts when kick-off zeit uhrzeit beginn heure horaire temps hora horario tiempo tempo ora orario
    tijd tid klockan aika kello godzina czas čas idő időpont vrijeme vreme ώρα χρόνος saat saati zaman время начало час وقت ساعة زمان
    שעה समय সময় நேரம் 时间 時間 時刻 タイム 시간 시각 waktu jam pukul masa giờ thời-gian เวลา oras`,
  position: `position pos rank ranking place no nr number platz pl rang rg classement clt posición puesto posição colocação
    posizione plaats positie plats plass plads sija miejsce poz lp pořadí poradie helyezés loc poziție mjesto mesto θέση sıra
    sıralama место позиция місце място مركز ترتيب رتبه מקום स्थान இடம் வரிசை रैंक क्रम 排名 名次 序号 順位 순위 peringkat posisi kedudukan hạng
    thứ-hạng อันดับ ลำดับ`,
  team: `team teams team-name club country nation party mannschaft verein klub land partei équipe pays parti equipo país
    partido equipa clube squadra ploeg lag hold joukkue drużyna zespół tým tím mužstvo csapat echipa momčad ekipa ομάδα takım
    takımı kulüp ülke команда клуб страна партия отбор فريق نادي منتخب تیم קבוצה टीम দল அணி 球队 球隊 队伍 隊伍 队 隊 队名 チーム チーム名
    クラブ 팀 팀명 구단 tim pasukan đội đội-bóng ทีม koponan timu`,
  points: `points pts pt punkte pkt pkte puntos ptos pontos punti punten ptn poäng poeng point pisteet punkty body pont pontok
    puncte bodovi βαθμοί puan очки очков оч бали точки نقاط امتیاز נקודות अंक পয়েন্ট புள்ளிகள் 积分 積分 勝点 勝ち点 ポイント 승점 포인트
    poin mata điểm คะแนน แต้ม`,
  score: `score scores goals runs result derece முடிவு tore ergebnis spielstand stand buts résultat goles marcador resultado tantos gols golos
    placar gol reti punteggio risultato doelpunten uitslag mål resultat maalit tulos bramki gole wynik góly skóre gólok
    eredmény scor goluri golovi rezultat σκορ γκολ skor skoru golü sonuç счёт голы результат рахунок نتيجة أهداف תוצאה स्कोर गोल
    比分 得分 分数 分數 成绩 进球 得点 点数 スコア 記録 점수 득점 스코어 기록 nilai tỷ-số tỉ-số bàn-thắng สกอร์ ประตู`,
  room: `room hall stage venue location where raum saal ort bühne salle lieu sala salón lugar local aula luogo zaal locatie lokal
    místnost terem αίθουσα salon yer oda зал аудитория площадка قاعة مكان אולם कक्ष हॉल 地点 地點 会场 房间 会場 場所 部屋 장소 ruang ruangan
    tempat lokasi phòng địa-điểm ห้อง สถานที่`,
  value: `value values val wert werte valeur valor valore waarde värde værdi verdi arvo wartość hodnota érték valoare
    vrijednost vrednost τιμή değer значение значення стойност قيمة مقدار ערך मान মান 值 数值 數值 値 값 nilai giá-trị ค่า`,
  amount: `amount total votes count price percent share seats gap gesamt betrag stimmen anzahl preis montant voix prix importe votos cantidad
    precio preço importo voti bedrag stemmen kwota głosy tutar oy сумма голоса مبلغ أصوات मूल्य राशि वोट 金额 票数 金額 금액 jumlah suara`,
  label: `label bezeichnung libellé étiquette etiqueta rótulo etichetta etykieta etiket метка 标签 ラベル 라벨`,
  /** The first of a pair's two columns. */
  variable: `variable variables var key field setting settings parameter param property attribute option item what metric stat
    placeholder feld schlüssel einstellung eigenschaft champ clé paramètre campo clave chave variável parámetro variabile chiave
    variabele veld sleutel fält nyckel kenttä zmienna pole klucz proměnná klíč mező πεδίο değişken alan anahtar parametre
    переменная поле ключ параметр показатель змінна متغير حقل مفتاح שדה चर फ़ील्ड कुंजी 变量 變數 字段 键 项目 参数 変数 項目 キー 변수 항목 키
    variabel kunci biến trường ตัวแปร`,
  home: `home hosts team-1 team-a heim heimmannschaft heimteam gastgeber domicile dom local locales locaux casa mandante thuis
    thuisploeg hemma hemmalag hjemme hjemmehold hjemmelag koti kotijoukkue gospodarze gospodarz gospodarzy domácí hazai gazde
    domaćin γηπεδούχος ev ev-sahibi хозяева хозяев хозяин дома господарі домакин مضيف صاحب-الأرض میزبان מארחת मेज़बान घरेलू 主 主队
    主隊 主场 ホーム 홈 tuan-rumah kandang chủ-nhà đội-nhà เจ้าบ้าน ทีมเหย้า`,
  away: `away visitor visitors visiting guest guests opponent team-2 team-b gast gäste auswärts gastmannschaft extérieur ext
    visiteur visiteurs visitante visitantes visita fora ospite ospiti trasferta uit uitploeg bezoekers borta bortalag ude udehold
    borte bortelag vieras vierasjoukkue goście gość gości hosté hostia vendég oaspeți gost gosti φιλοξενούμενος deplasman
    misafir konuk гости гостей гость гості гост ضيف زائر مهمان אורחת मेहमान 客 客队 客隊 客场 アウェイ アウェー ビジター 원정 어웨이 tamu tandang
    khách đội-khách ทีมเยือน`,
  status: `status period half quarter state clock minute halbzeit spielzeit drittel statut période état mi-temps estado periodo
    stato helft stan połowa stav durum devre статус период тайм حالة شوط स्थिति 状态 狀態 状況 状態 상태 babak trạng-thái hiệp สถานะ`,
  colour: `colour color farbe couleur cor colore kleur färg farve farge väri kolor barva szín χρώμα renk rengi цвет колір لون रंग 颜色
    顏色 色 カラー 색상 warna màu สี`,
  logo: `logo badge crest wappen écusson escudo stemma herb логотип эмблема شعار लोगो 队徽 ロゴ 로고`,
  /** Columns that are for the desk, and never guessed to be for the air. */
  notes: `note notes comment comments remark remarks internal notiz notizen kommentar bemerkung anmerkung remarque commentaire
    nota notas comentario comentarios observações commento opmerking uwagi poznámka hinweis not notlar yorum примечание заметки комментарий
    ملاحظات टिप्पणी 备注 備註 備考 メモ 비고 메모 catatan ghi-chú หมายเหตุ`,
  /** The first cell of a row that adds up the others. */
  sum: `total totals grand-total subtotal sum gesamt summe gesamtsumme insgesamt gesamtergebnis zwischensumme totaux
    total-général sous-total somme suma total-geral soma totale somma totaal totalt summa i-alt yhteensä razem łącznie celkem
    spolu összesen ukupno σύνολο toplam genel-toplam ara-toplam subtotale subtotaal delsumma промежуточный-итог மொத்தம் итого всего итог общий-итог разом усього общо مجموع إجمالي جمع סה"כ कुल योग
    মোট 合计 合計 总计 總計 小计 小計 総計 計 합계 총계 소계 jumlah tổng tổng-cộng รวม`,
};
