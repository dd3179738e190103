// What address books, CRMs, shops and mailing tools call their columns. Outlook and Thunderbird
// translate them, and may mix two languages in one file. Where a list has an order, the first wins.
import { normal } from "./columns";

const list = (...lines: string[]): string[] => lines.join(",").split(",").map(normal);

export const WHOLE_NAME = list(
  "name, customer name, customer full name, customer display name, customer, client name, client",
  "full name, display name, person - name, Naam, Namn, Navn, Nimi, Kunde, Kundenname",
  "Anzeigename, Nom à afficher, Nom complet, Nombre mostrado, Nombre completo, Nome visualizzato",
  "Nome completo, Nome de exibição, Nome exibido, Weergavenaam, Wyświetlana nazwa, Vis navn",
  "Fullt navn, Näyttönimi, Zobrazované jméno, Görüntülenecek ad, Отображаемое имя, Ім'я для показу",
  "表示名, 显示名称, 顯示名稱, 표시명",
);

export const FIRST_NAME = list(
  "first name, given name, forename, fname, person - first name",
  "Vorname, Prénom, Nombre, Nome, Primeiro nome, Nome próprio, Voornaam, Imię, Förnamn, Fornavn",
  "Etunimi, Eesnimi, Křestní jméno, Jméno, Adı, Ad, Имя, Ім'я, 名, 名字, 이름",
);

export const MIDDLE_NAME = list(
  "middle name, middle, additional name",
  "Weitere Vornamen, Deuxième prénom, Segundo nombre, Secondo nome, Segundo nome, Nome do meio",
  "Middelste naam, Tussenvoegsel, Drugie imię, Mellannamn, Mellemnavn, Mellomnavn, Отчество",
);

export const LAST_NAME_WRITTEN_FIRST = list("姓, 姓氏, 성");

export const LAST_NAME = [
  ...list(
    "last name, family name, surname, lname, person - last name",
    "Nachname, Familienname, Nom de famille, Nom, Apellidos, Apellido, Cognome, Sobrenome, Apelido",
    "Achternaam, Nazwisko, Efternamn, Efternavn, Etternavn, Sukunimi, Perekonnanimi, Příjmení",
    "Soyadı, Soyad, Фамилия, Прізвище",
  ),
  ...LAST_NAME_WRITTEN_FIRST,
];

/** Words that are a first and a last name only side by side. Yahoo and MailerLite have these. */
export const NAME_PAIRS = [
  "First, Last",
  "Name, Last name",
  "Name, Surname",
  "Vorname, Name",
  "Voornaam, Naam",
].map((pair) => list(pair));

export const COMPANY = list("company, company name, organisation, organization");

/** These name only a row that has nothing better, in a file whose names are found otherwise. */
export const STAND_IN_NAME = list(
  "organization name, organization 1 - name, person - organization, account name",
  "default address company, Firma, Firma/Organizacja, Société, Organización, Compañía, Empresa",
  "Società, Organizzazione, Organização, Bedrijf, Organisatie, Företag, Organisasjon, Yritys",
  "Společnost, Kurum, Şirket, Организация, Організація, 会社名, 組織, 公司, 单位, 회사, 회사명",
  "nickname",
);

/** Columns by which to know a tool whose contacts need no name: Stripe, and those for mailing. */
export const SIGNS_OF_NAMELESS = list(
  "Created (UTC), MEMBER_RATING, ADDED_TIME, Email permission status, Klaviyo ID, Subscribed",
  "Date Subscribed, Subscription Tier, active_subscription, subscribed_to_emails",
);

export const NOTES = list(
  "notes, note, comments, comment, remarks, description, memo",
  "Notizen, Notas, Anotações, Observações, Notities, Aantekeningen, Notatki, Anteckningar, Notater",
  "Muistiinpanot, Märkmed, Poznámky, Notlar, Заметки, Примітки, メモ, 注释, 附注, 附註, 메모",
);

/** A header of addresses has one of these words, and beside it only those of the next two lists. */
export const MAIL_WORDS = list(
  "email, mail, courriel, messagerie, électronique, correo, electrónico, posta elettronica",
  "correio eletrónico, epost, eposta, sähköposti, meili, эл. почта, эл. почты, электронная почта",
  "электронной почты, електронної пошти, 電子メール, メール, 电子邮件, 電子郵件, 메일",
);

export const BESIDE_MAIL = list(
  "address, addresses, adresse, adres, adress, aadress, adresa, dirección, indirizzo, endereço, osoite, адрес",
  "адреса, アドレス, 地址, 주소, 전자, de, del, di, value, id, 1, customer, contact, person, work",
  "business, main, primary, primäre, primair, primær, primaria, primário, principal, principale",
  "podstawowy, ensisijainen, první, birinci, 主要, 기본",
);

export const BESIDE_SECOND_MAIL = list(
  "2, 3, 4, 5, home, personal, other, alternate, secondary, sekundäre, secondaire, secundaria",
  "secondaria, secundair, secundário, sekundær, dodatkowy, ytterligare, toissijainen, druhý, ikinci",
  "альтернативный, альтернативна, 別の, 备用, 次要, 추가",
);

/** Outlook's "Name (address)". It has the address of a colleague whose own column has a directory path. */
export const MAIL_DISPLAY_NAME = list(
  "E-mail Display Name, E-Mail: Angezeigter Name, Nom complet de l'adresse de messagerie",
  "Nombre de pantalla de correo electrónico, Nome visualizzato posta elettronica",
);
