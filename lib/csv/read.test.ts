import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { clearable, contactEmail, line, text } from "../http/fields";
import { CONTACT_FIELDS } from "./contacts";
import { readCsv, soundRows } from "./read";

const contact = z.object({
  name: line(),
  email: clearable(contactEmail),
  notes: clearable(text(5000).overwrite((notes) => notes.replace(/\r\n?/g, "\n"))),
});

const CLEAN =
  'name,email,notes\n"Müller, Zoë",zoe@example.com,"5 € – ""it’s""\nline two; end"\nAcme,,\n';
const ROWS = [
  { name: "Müller, Zoë", email: "zoe@example.com", notes: '5 € – "it’s"\nline two; end' },
  { name: "Acme", email: null, notes: null },
];
const separatedBy = (delimiter: string) => CLEAN.replace(/,(?! )/g, delimiter);
const read = async (file: string | Buffer, options = {}) =>
  soundRows(
    await readCsv(Buffer.from(file), options, contact, {
      name: ["company", "customer"],
      email: [],
      notes: [],
    }),
  );

test.each<[string, string | Buffer]>([
  ["clean", CLEAN],
  ["a byte-order mark", `\ufeff${CLEAN}`],
  ["UTF-16 with tabs", iconv.encode(separatedBy("\t"), "utf-16le", { addBOM: true })],
  ["UTF-16, big-endian and unmarked", iconv.encode(CLEAN, "utf-16be")],
  ["Windows-1252 with semicolons", iconv.encode(separatedBy(";"), "windows-1252")],
  ["a sep= line", `sep=^\r\n${separatedBy("^")}`],
  ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
  ["CR", CLEAN.replaceAll("\n", "\r")],
  ["no last line ending", CLEAN.trimEnd()],
  ["title rows", `Customer,,\n"Made on 1 May; by ""us"""\n\n${CLEAN}`],
  ["spaces after closing quotes", CLEAN.replace(/"(?=,|\n[A-Z])/g, '" ')],
  ["empty rows", `\n${CLEAN.replace("Acme", "\n,,\n  \nAcme")},,\n`],
  ["a code fence", `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ["spaces after commas", separatedBy(", ")],
  ["trailing delimiters", CLEAN.replace("notes", "notes,,").replace("Acme,,", "Acme,,,,")],
  [
    "other headers, in another order",
    'Id, NOTES ,E-Mail,Company\n1,"5 € – ""it’s""\nline two; end",zoe@example.com,"Müller, Zoë"\n2,,,Acme\n',
  ],
])("%s gives the same rows", async (_, file) => {
  expect(await read(file)).toEqual(ROWS);
});

test.each(["Company:,Acme\nDate:,Today\nName,Phone\nAnn,1\n", "Customer\n\nName\nAnn\n"])(
  "a title that could be a header is not taken for one: %j",
  async (file) => {
    expect(await read(file)).toEqual([{ name: "Ann" }]);
  },
);

test("Windows-1252 in which a few bytes look like UTF-8 is read as it was meant", async () => {
  const name = "«\u00a0fermé\u00a0» “café…”";
  expect(await read(iconv.encode(`name\n${name}\n`, "windows-1252"))).toEqual([{ name }]);
});

test("in a file of one column, a comma is text", async () => {
  expect(await read('Name\nAcme, Inc\n"A; B"\n27" screens\n')).toEqual([
    { name: "Acme, Inc" },
    { name: "A; B" },
    { name: '27" screens' },
  ]);
});

test.each<[string, string | Buffer, RegExp, object?, object?]>([
  ["nothing", "", /empty/],
  ["only a header", "name,email\n", /no rows/],
  ["a spreadsheet", Buffer.from("504b030414", "hex"), /xlsx/],
  ["an open quote", 'name,notes\nA,ok\nB,"never\nC,x\n', /Row 3 opens a quote/],
  ["a footer", "name,email\nA,a@example.com\n\nTotal: 1\n", /row 4.*footer/],
  ["a padded footer", "name,email\nA,a@example.com\n,\nTotal: 1,\n", /row 4.*footer/],
  [
    "a quote that runs on to the next",
    'name,notes\nA,"open\nB,ok\nC,"VIP"\nD,x\n',
    /Row 2 opens a quote/,
  ],
  ["rows with another delimiter", "name,email\nAnn;a@example.com\n", /same delimiter/],
  ["a stray comma", "name,email\nAcme, Inc,a@example.com\n", /row 2/],
  [
    "mixed encodings",
    Buffer.concat([Buffer.from("name\nZoë\n"), iconv.encode("Café\n", "latin1")]),
    /line 2 is UTF-8, and line 3/,
  ],
  [
    "Cyrillic",
    iconv.encode("name\nРомашка\n", "windows-1251"),
    /Line 2 is neither/,
    { encoding: "windows-1251" },
    { name: "Ромашка" },
  ],
  [
    "no header",
    "Acme,a@example.com\n",
    /No header row/,
    { headerRow: 0, name: "1", email: "2" },
    { name: "Acme", email: "a@example.com" },
  ],
  [
    "unknown headers",
    "Firma;Ort\nAcme;Köln\n",
    /No header row/,
    { name: "firma" },
    { name: "Acme" },
  ],
  [
    "two headers alike",
    "name,email,Email\nA,a@example.com,b@example.com\n",
    /Columns 2 and 3/,
    { email: "3" },
    { name: "A", email: "b@example.com" },
  ],
])(
  "%s is refused with its cause, and an option settles it where one can",
  async (_, file, cause, options, row) => {
    await expect(read(file)).rejects.toThrow(cause);
    if (options) expect(await read(file, options)).toEqual([row]);
  },
);

describe("an export of contacts", () => {
  const readContacts = async (file: string, options = {}) => {
    const reading = await readCsv(Buffer.from(file), options, contact, CONTACT_FIELDS);
    return { rows: soundRows(reading), warnings: reading.warnings };
  };
  const [NAME, EMAIL] = ["Ida Berg", "ida@quarry.example"];
  const CELLS = { F: "Ida", L: "Berg", N: NAME, E: EMAIL, C: "Quarry Ltd", X: "Other", _: "" };

  /** Each has its header, and a letter of CELLS for each column. */
  const EXPORTS = {
    Google:
      "First Name,Middle Name,Last Name,Phonetic First Name,Name Prefix,Nickname,File As,Organization Name,Labels,E-mail 1 - Label,E-mail 1 - Value,E-mail 2 - Label,E-mail 2 - Value F_LXXXXCXXE__",
    "Google, older":
      "Name,Given Name,Additional Name,Family Name,Yomi Name,E-mail 1 - Type,E-mail 1 - Value,Organization 1 - Name NF_LXXEC",
    Outlook:
      "Title,First Name,Middle Name,Last Name,Company,Job Title,Assistant's Name,E-mail Address,E-mail Type,E-mail Display Name,E-mail 2 Address XF_LCXXEXN_",
    "Outlook, German":
      "Anrede,Vorname,Weitere Vornamen,Nachname,Firma,E-Mail-Adresse,E-Mail-Typ,E-Mail: Angezeigter Name,E-Mail 2: Adresse XF_LCEXN_",
    "Outlook, French":
      "Titre,Prénom,Deuxième prénom,Nom,Société ,Adresse de messagerie,Type de messagerie,Adresse de messagerie 2 XF_LCEX_",
    "Outlook, Spanish":
      "Nombre,Segundo nombre,Apellidos,Organización,Dirección de correo electrónico,Tipo de correo electrónico F_LCEX",
    "Outlook, half Spanish":
      "Title,Nombre,Segundo nombre,Apellidos,E-mail Address,Dirección del correo electrónico 3 XF_LE_",
    "Outlook, Italian":
      "Titolo,Nome,Secondo nome,Cognome,Società,Indirizzo posta elettronica,Tipo posta elettronica XF_LCEX",
    "Outlook, Dutch": "Voornaam,Middelste naam,Achternaam,Bedrijf,E-mailadres,E-mailtype F_LCEX",
    "Outlook, Portuguese":
      "Primeiro nome,Segundo nome,Sobrenome,Empresa,Endereço de email,Tipo de email F_LCEX",
    "Outlook, Swedish": "Förnamn,Mellannamn,Efternamn,Företag,E-postadress,E-posttyp F_LCEX",
    "Outlook, Russian": "Имя,Отчество,Фамилия,Организация,Адрес эл. почты,Тип эл. почты F_LCEX",
    "Outlook, Japanese": "名,姓,会社名,電子メール アドレス,電子メールの種類 LFCEX",
    Thunderbird:
      "First Name,Last Name,Display Name,Nickname,Primary Email,Secondary Email,Screen Name,Organization __NXE_XC",
    "Thunderbird, German":
      "Vorname,Nachname,Anzeigename,Primäre E-Mail-Adresse,Sekundäre E-Mail-Adresse,Organisation FL__EC",
    "Thunderbird, French":
      "Prénom,Nom de famille,Nom à afficher,Adresse e-mail principale,Adresse e-mail secondaire FLNE_",
    "Thunderbird, Polish":
      "Imię,Nazwisko,Wyświetlana nazwa,Podstawowy e-mail,Dodatkowy e-mail FLNE_",
    "Thunderbird, Korean": "이름,성,표시명,기본 메일,추가 메일 LF_E_",
    "Apple, through Numbers": "Last name,First name,Company,Email : home,Email : work LFCE_",
    HubSpot:
      "Record ID,First Name,Last Name,Email,Contact owner,Company Name,Email Domain,Marketing contact status XFLEXCXX",
    Salesforce:
      "Salutation,First Name,Last Name,Title,Account Name,Mailing Street,Email,Email Opt Out,Account Owner XFLXCXEXX",
    "Salesforce, whole":
      "Id,AccountId,FirstName,LastName,AssistantName,Email,EmailBouncedReason XXFLXEX",
    Pipedrive:
      "Person - Name,Person - Organization,Person - Email - Work,Person - Email - Home,Person - Email - Other,Person - Email messages count NC_E_X",
    "Zoho CRM":
      "Record Id,Contact Owner,First Name,Last Name,Account Name,Email,Contact Name,Secondary Email XXFLCEN_",
    "Zoho Books": "Display Name,Company Name,Salutation,First Name,Last Name,EmailID NCXXXE",
    Mailchimp: "Email Address,First Name,Last Name,Address,MEMBER_RATING,OPTIN_TIME,TAGS EFLXXXX",
    Brevo: "CONTACT ID,EMAIL,LASTNAME,FIRSTNAME,SMS,ADDED_TIME XELFXX",
    Shopify:
      "Customer ID,First Name,Last Name,Email,Accepts Email Marketing,Default Address Company XFLEXC",
    Stripe: "id,Description,Email,Name,Created (UTC),Card Name XXENXX",
    "QuickBooks Online": "Customer full name,Phone numbers,Email,Full name,Bill address NXEXX",
    "QuickBooks Desktop":
      ",Active Status,Customer,Company,Mr./Ms./...,First Name,M.I.,Last Name,Main Email _XNCXXXXE",
    Xero: "*ContactName,AccountNumber,EmailAddress,FirstName,LastName,Person1FirstName,Person1Email NXEXXX_",
    LinkedIn: "First Name,Last Name,URL,Email Address,Company,Position,Connected On FLXECXX",
    Yahoo: "First,Middle,Last,Nickname,Email,Category,Title,Company F_LXEXXC",
    "Dynamics 365": "(Do Not Modify) Contact, Full Name,Email,Company Name XNEC",
    "Constant Contact": "Email address,First name,Last name,Email status,Email Lists EFLXX",
    Klaviyo: "Email,First Name,Last Name,Organization,Email Marketing Consent EFLCX",
    MailerLite: "Subscriber,Sent,Opens,Clicks,Subscribed,Name,Last name,Company EXXXXFLC",
    Ghost: "id,email,name,note,subscribed_to_emails XEN_X",
    Square: "Reference ID,First Name,Surname,Email Address,Email Subscription Status XFLEX",
    "a list with the last name again": "Name,Last name,Email NLE",
    "a Swedish list": "Namn,E-post NE",
    "a German list": "Name,Vorname,E-Mail LFE",
    "a list of companies": "Company,Contact Name,First Name,Mail Address,Contact Email NXXXE",
  };

  test.each(Object.entries(EXPORTS))("from %s needs no choice of columns", async (_, sample) => {
    const [, header, letters] = /^(.*) (\w+)$/.exec(sample)!;
    const row = [...letters!].map((letter) => CELLS[letter as keyof typeof CELLS]);
    expect(row).toHaveLength(header!.split(",").length);
    expect(await readContacts(`${header}\n${row.join()}\n`)).toMatchObject({
      rows: [{ name: NAME, email: EMAIL }],
      warnings: [],
    });
  });

  test.each([
    ["Kit", "first_name,email,created_at", `,${EMAIL},2026-01-02`],
    ["Substack", "email,active_subscription,email_disabled", `${EMAIL},true,false`],
    ["MailerLite", "Subscriber,Sent,Opens,Subscribed", `${EMAIL},1,0,2026-01-02`],
  ])("from %s names a subscriber who gave no name by the address", async (_, header, row) => {
    const { rows } = await readContacts(`${header}\n${row}\n`);
    expect(rows).toEqual([{ name: EMAIL, email: EMAIL }]);
  });

  test("takes what each row has, and tells what it leaves out or makes up", async () => {
    const file = [
      "First Name,Middle Name,Last Name,Company,Phone,E-mail Address,E-mail Display Name,E-mail 2 Address,Owner Email",
      "Ida,M.,Berg,Quarry Ltd,,ida@quarry.example ::: berg@quarry.example,,,boss@example.com",
      ",,,Quarry Ltd,,,,mailto:büro@quarry.example,boss@example.com",
      ',,,,,"Berg, Jo <jo@quarry.example>",,jo@home.example,',
      "Al,,,,,/o=Quarry/ou=First/cn=al,Al (al@quarry.example),,",
      ",,,,555 0100,,,,",
    ];
    const { rows, warnings } = await readContacts(file.join("\n"));
    expect(rows).toEqual([
      { name: "Ida M. Berg", email: EMAIL },
      { name: "Quarry Ltd", email: "büro@quarry.example" },
      { name: "Berg, Jo <jo@quarry.example>", email: "jo@quarry.example" },
      { name: "Al", email: "al@quarry.example" },
    ]);
    expect(warnings).toEqual([
      'Left out: 1 email address in "E-mail Address".',
      'Left out: 2 email addresses in "Owner Email".',
      'Left out: 1 email address in "E-mail 2 Address".',
      'In 1 row with no other name, it is taken from "Company".',
      'In 1 row with no other name, it is taken from "E-mail Address".',
      "Left out: 1 row with nothing in the columns that are read.",
    ]);
  });

  test("reports a column of addresses under any header, unless it was turned down", async () => {
    expect((await readContacts(`Name,Reach at\n${NAME},${EMAIL}`)).warnings).toEqual([
      'Left out: 1 email address in "Reach at".',
    ]);
    expect((await readContacts(`Name,Mail\n${NAME},${EMAIL}`, { email: "" })).warnings).toEqual([]);
  });

  test("still refuses a row whose address is none, and a plain list's row without a name", async () => {
    await expect(readContacts("First Name,Last Name,Email\nA,B,n/a")).rejects.toThrow(
      "row 2: email",
    );
    await expect(readContacts(`Name,Email\n,${EMAIL}`)).rejects.toThrow("row 2: name");
  });

  test.each([
    'Notes:\n"Some addresses may be missing, as their owners hide them."\n\n$\n',
    'Quarry Ltd,,\nCustomer Contact List,,\n\n$\n\n\n" Friday, May 1, 2026 01:46 PM GMTZ",,\n',
    '$\n\n\n"Contacts"\n"Copyright (c) 2000-2026 salesforce.com, inc."\n"Generated By: Al"\n"Quarry"\n',
  ])("is found between the lines of a report: %j", async (report) => {
    const file = report.replace("$", `First Name,Last Name,Email\nIda,Berg,${EMAIL}`);
    expect((await readContacts(file)).rows).toEqual([{ name: NAME, email: EMAIL }]);
  });

  test("can be given several columns for a field, by header or by number", async () => {
    const file = 'Given,"Kin, or house",Firm,A,B\nIda,Berg,Quarry,one,two\n,,Mill,,three\n';
    expect((await readContacts(file, { name: "given, 2|Firm", notes: "B,A" })).rows).toEqual([
      { name: NAME, notes: "two\none" },
      { name: "Mill", notes: "three" },
    ]);
    await expect(readContacts(file, { name: "Kin, or house" })).rejects.toThrow("row 3: name");
    await expect(readContacts(file, { name: "Given,9", headerRow: 1 })).rejects.toThrow(
      'no column "Given,9"',
    );
  });

  test("may be vCards, as Apple and Android write them", async () => {
    const cards = [
      [
        "VERSION:3.0",
        "N:Berg;Ida;;;",
        "FN:Ida Berg",
        "item1.EMAIL;type=INTERNET;type=pref:ida@qua",
        " rry.example",
        "EMAIL:ida@home.example",
        "NOTE:One\\, two\\nthree",
      ],
      ["VERSION:3.0", "N:;;;;", "FN:", "ORG:Quarry\\; Sons;Sales"],
      ["VERSION:2.1", "N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:M=C3=", "=BCller;Zo=C3=AB;;;"],
    ];
    const file = cards.flatMap((lines) => ["BEGIN:VCARD", ...lines, "END:VCARD"]).join("\r\n");
    expect(await readContacts(file)).toEqual({
      rows: [
        { name: NAME, email: EMAIL, notes: "One, two\nthree" },
        { name: "Quarry; Sons", email: null, notes: null },
        { name: "Zoë Müller", email: null, notes: null },
      ],
      warnings: [
        'Left out: 1 email address in "Email".',
        'In 1 row with no other name, it is taken from "Company".',
      ],
    });
  });
});
