-- The columns that matter of next-auth's and Better Auth's tables, as their adapters spell them.
create schema na_pg;
create table na_pg.users (id serial primary key, name varchar(255), email varchar(255), "emailVerified" timestamptz);
create table na_pg.accounts ("userId" integer, type varchar(255), provider varchar(255), "providerAccountId" varchar(255),
  access_token text, refresh_token text, id_token text);

create schema "NA Prisma";
create table "NA Prisma"."User" (id text, name text, email text, "emailVerified" timestamp(3));
create table "NA Prisma"."Account" ("userId" text, type text, provider text, "providerAccountId" text, id_token text);
-- The application's own, beside the library's.
create table "NA Prisma".accounts (id text, balance numeric);
insert into "NA Prisma"."User" values ('1', 'P', 'p@old.example', now());
insert into "NA Prisma"."Account" values ('1', 'oauth', 'github', '7', null);

create schema ba;
create table ba."user" (id text, name text, email text, "emailVerified" boolean, banned boolean);
create table ba.account ("userId" text, "providerId" text, "accountId" text, password text,
  "accessToken" text, "refreshToken" text, "idToken" text);

create schema ba_drizzle;
create table ba_drizzle."user" (id text, name text, email text, email_verified boolean);
create table ba_drizzle.account (user_id text, provider_id text, account_id text, password text, id_token text);
insert into ba_drizzle."user" values ('1', 'P', 'p@old.example', true);
insert into ba_drizzle.account values ('1', 'github', '7', null, null);
