BEGIN TRANSACTION;
CREATE TABLE "account_emailaddress" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "verified" bool NOT NULL, "primary" bool NOT NULL, "user_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "email" varchar(254) NOT NULL);
CREATE TABLE "account_emailconfirmation" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "created" datetime NOT NULL, "sent" datetime NULL, "key" varchar(64) NOT NULL UNIQUE, "email_address_id" integer NOT NULL REFERENCES "account_emailaddress" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "accounts_account" ("id" varchar(64) NOT NULL PRIMARY KEY, "revision" integer unsigned NOT NULL CHECK ("revision" >= 0), "first_seen_at" datetime NOT NULL, "gone_at" datetime NULL, "name" text NOT NULL, "type" text NOT NULL, "subtype" text NOT NULL, "company_name" text NOT NULL, "currency" varchar(3) NOT NULL, "time_zone" text NOT NULL, "search_text" text NOT NULL, "retired_at" datetime NULL);
INSERT INTO "accounts_account" VALUES('980572185794657841',0,'2026-12-24 18:54:11.195293',NULL,'Harrowgate Market','supply','unknown','Harrowgate Market','USD','America/New_York','harrowgate market
harrowgate market
980572185794657841',NULL);
INSERT INTO "accounts_account" VALUES('235951006097486909',0,'2026-12-24 18:54:11.195320',NULL,'Alderwick Coffee','demand','brand','Alderwick Coffee','USD','America/New_York','alderwick coffee
alderwick coffee
235951006097486909',NULL);
INSERT INTO "accounts_account" VALUES('9451097578730914463',0,'2026-12-24 18:54:11.195329',NULL,'Brightmoor Pet Foods','demand','brand','Brightmoor Pet Foods','USD','America/Chicago','brightmoor pet foods
brightmoor pet foods
9451097578730914463',NULL);
CREATE TABLE "accounts_child" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "child_id" varchar(64) NOT NULL, "name" text NOT NULL, "parent_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "child_once" UNIQUE ("parent_id", "child_id"));
INSERT INTO "accounts_child" VALUES(1,'18657428560074652039','Cindervale Home & Garden','980572185794657841');
INSERT INTO "accounts_child" VALUES(2,'9451097578730914463','Brightmoor Pet Foods','980572185794657841');
INSERT INTO "accounts_child" VALUES(3,'8824200960469686589','Dunmarrow Skincare','980572185794657841');
INSERT INTO "accounts_child" VALUES(4,'235951006097486909','Alderwick Coffee','980572185794657841');
CREATE TABLE "accounts_limit" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group_id" integer NULL UNIQUE REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NULL UNIQUE REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "limit_on_user_or_group" CHECK ((("user_id" IS NULL OR "group_id" IS NULL) AND 1 = (CASE WHEN "user_id" IS NULL THEN 1 ELSE 0 END + CASE WHEN "group_id" IS NULL THEN 1 ELSE 0 END))));
CREATE TABLE "accounts_limit_accounts" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "limit_id" bigint NOT NULL REFERENCES "accounts_limit" ("id") DEFERRABLE INITIALLY DEFERRED, "account_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "alerts_alert" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "condition" varchar(20) NOT NULL, "key" varchar(100) NOT NULL, "subject" text NOT NULL, "detail" text NOT NULL, "path" varchar(200) NOT NULL, "basis" text NOT NULL, "search_text" text NOT NULL, "raised_at" datetime NOT NULL, "announced" bool NOT NULL, "cleared_at" datetime NULL, "snoozed_until" datetime NULL, "account_id" varchar(64) NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "snoozed_by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "alerts_alert" VALUES(1,'low_funds','21848239804822359221','Sponsored products','$3,453.82 left, 2.1% of the deposit. It runs out about 27 Dec 2026.','/balances/21848239804822359221/','165800.0000 7 10','sponsored products
21848239804822359221
brightmoor pet foods','2026-12-24 18:54:14.970513',1,NULL,NULL,'9451097578730914463',NULL);
INSERT INTO "alerts_alert" VALUES(2,'outside_change','1','Always-on search','Funds added: $199,600.00 → $200,037.00, by r.ival.','/outside-changes/?status=new','','always-on search
1
alderwick coffee','2026-12-24 18:54:16.465451',1,NULL,NULL,'235951006097486909',NULL);
CREATE TABLE "alerts_subscription" ("user_id" bigint NOT NULL PRIMARY KEY REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "changes" varchar(10) NOT NULL, "others" varchar(10) NOT NULL, "digested_at" datetime NULL);
CREATE TABLE "alerts_threshold" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "low_days" smallint unsigned NULL CHECK ("low_days" >= 0), "low_percent" smallint unsigned NULL CHECK ("low_percent" >= 0), "ending_days" smallint unsigned NULL CHECK ("ending_days" >= 0), "account_id" varchar(64) NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "balance_id" varchar(64) NULL UNIQUE REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "api_count" ("token_id" bigint NOT NULL PRIMARY KEY REFERENCES "tokens_token" ("id") DEFERRABLE INITIALLY DEFERRED, "minute" bigint NOT NULL, "calls" integer unsigned NOT NULL CHECK ("calls" >= 0));
CREATE TABLE "api_gap" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "since" datetime NOT NULL, "until" datetime NOT NULL, "closed_at" datetime NULL);
CREATE TABLE "api_key" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "value" varchar(255) NOT NULL, "fingerprint" varchar(64) NOT NULL, "reference" varchar(16) NOT NULL, "cancels" bool NOT NULL, "last_state" varchar(20) NOT NULL, "at" datetime NOT NULL, "user_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "api_key_once" UNIQUE ("user_id", "value"));
INSERT INTO "api_key" VALUES(1,'payment-4711','ac590c39fa7ed3b768400a54ae53f8ca3ed59866078baabbc834e9ac4d4fabfa','FP-VH8R88WKB9',0,'','2026-12-24 18:54:16.568947',2);
CREATE TABLE "audit_entry" ("number" bigint NOT NULL PRIMARY KEY, "at" datetime NOT NULL, "actor" varchar(255) NOT NULL, "actor_id" bigint NULL, "source" varchar(64) NOT NULL, "request_id" varchar(32) NOT NULL, "action" varchar(64) NOT NULL, "account_id" varchar(64) NOT NULL, "subject" text NOT NULL, "subject_id" varchar(64) NOT NULL, "reference" varchar(32) NOT NULL, "before" text NOT NULL CHECK ((JSON_VALID("before") OR "before" IS NULL)), "after" text NOT NULL CHECK ((JSON_VALID("after") OR "after" IS NULL)), "outcome" varchar(16) NOT NULL, "note" text NOT NULL, "trace_id" varchar(100) NOT NULL, "hash" varchar(64) NOT NULL);
INSERT INTO "audit_entry" VALUES(1,'2026-12-24 18:54:11.932995','Portal',NULL,'background','','user.added','','viewer','','','{}','{"Role": "Viewer", "E-mail": "viewer@example.com"}','done','Done on the server, without a second person.','','8141e2ae314bc2432622d74d2188c125dd9ae13c7eebb867d7126856cbb28eeb');
INSERT INTO "audit_entry" VALUES(2,'2026-12-24 18:54:12.229997','Portal',NULL,'background','','user.added','','operator','','','{}','{"Role": "Operator", "E-mail": "operator@example.com"}','done','Done on the server, without a second person.','','b3fd85654ba03395ea9e24dba775e2d9140207d7f7dcbe37472b1fd47e282e03');
INSERT INTO "audit_entry" VALUES(3,'2026-12-24 18:54:12.476736','Portal',NULL,'background','','user.added','','approver','','','{}','{"Role": "Approver", "E-mail": "approver@example.com"}','done','Done on the server, without a second person.','','39b46e70cceeb843fbbb2d0b5b202a48106520b176984e6fd2203b7ae4ec117d');
INSERT INTO "audit_entry" VALUES(4,'2026-12-24 18:54:12.762382','Portal',NULL,'background','','user.added','','admin','','','{}','{"Role": "Admin", "E-mail": "admin@example.com"}','done','Done on the server, without a second person.','','ba07679e618b92a71b0883a7e7a99d2a743e8e7a78e7299327635654311620ed');
INSERT INTO "audit_entry" VALUES(5,'2026-12-24 18:54:13.516607','approver',3,'background','','statement.closed','','September 2026','','','{}','{"Closing, USD": "$59,706.93", "Balances": "6", "With an exception": "0", "Run": "1"}','done','','','b23abe629636a387fd91fc3d9d85d9f4d5f8722e25e43950c54c812c1b6f3c43');
INSERT INTO "audit_entry" VALUES(6,'2026-12-24 18:54:13.524535','approver',3,'background','','customer_number.set','235951006097486909','Alderwick Coffee','','','{"Customer number": ""}','{"Customer number": "C-10010"}','done','','','443a663394d399c15df959a0a750ee089fffabc71008e8230bd18b9a3b4a4ea0');
INSERT INTO "audit_entry" VALUES(7,'2026-12-24 18:54:13.524535','approver',3,'background','','customer_number.set','9451097578730914463','Brightmoor Pet Foods','','','{"Customer number": ""}','{"Customer number": "C-10020"}','done','','','ed4a86989c6ded7b7f527131bc4230fef2db36d4f46a8b63a0909236704bb387');
INSERT INTO "audit_entry" VALUES(8,'2026-12-24 18:54:13.532211','approver',3,'background','','billing_contacts.set','235951006097486909','Alderwick Coffee','','','{"Billing contacts": ""}','{"Billing contacts": "media@alderwick-coffee.example, payables@alderwick-coffee.example"}','done','','','3408fc87ad2d1956ab21dd8bab6c2b71c6039b8f3221f97787a8d8b21afe43ad');
INSERT INTO "audit_entry" VALUES(9,'2026-12-24 18:54:13.560404','operator',2,'background','','change.requested','235951006097486909','Allow top-ups of up to $19,500.00 a month: Always-on search of Alderwick Coffee','5145823292899356485','FP-NQ42DFN83R','{"Automatic top-up": "Off"}','{"Automatic top-up": "On", "Remaining under": "Not set", "Days left under": "5 days", "Adds": "$6,500.00", "Monthly ceiling": "$19,500.00", "In the name of": "operator", "Amount": "$19,500.00 (USD)"}','done','Awaiting approval. The rule is “Any movement of money above $10,000.00: one to approve”.','','546ba92644a8748562fa4a03f7349d18798c73adb992cdbff32500cde406cf36');
INSERT INTO "audit_entry" VALUES(10,'2026-12-24 18:54:14.024078','Portal',NULL,'background','','billing_report.used','','Billing report for June 2026','1','','{}','{"Working media in USD": "515.86", "File": "billing-report-2026-06.csv", "SHA-256": "55900dc95a6a0ab30d23043fd97ebcacaefef550ec5bbe6703bb24e2e4a79ff5", "Rows": "8"}','done','','','20d383a2429f9f6d34b9e452c8abe486556962c561732c86196d327d35b76b84');
INSERT INTO "audit_entry" VALUES(11,'2026-12-24 18:54:14.078358','Portal',NULL,'background','','billing_report.used','','Billing report for July 2026','2','','{}','{"Working media in USD": "87067.93", "File": "billing-report-2026-07.csv", "SHA-256": "4b90b2fa20972c711abd17284dbb21e08fe1237496e76ff6d08487418228a356", "Rows": "22"}','done','','','aac6deece100e05d090b6db5ace70e266b726f330dfb32fc6a2867ee4b71eaa9');
INSERT INTO "audit_entry" VALUES(12,'2026-12-24 18:54:14.132501','Portal',NULL,'background','','billing_report.used','','Billing report for August 2026','3','','{}','{"Working media in USD": "143189.85", "File": "billing-report-2026-08.csv", "SHA-256": "9f74ef90c33c09aeb04864bf456c276a1ca3efaa6c6cc1830abf97f2b3aa774c", "Rows": "28"}','done','','','0586f054c1fb4a6d32aba5e8bd5fbe2209d29392733de54b43abcf10ca1e86bc');
INSERT INTO "audit_entry" VALUES(13,'2026-12-24 18:54:14.184649','Portal',NULL,'background','','billing_report.used','','Billing report for September 2026','4','','{}','{"Working media in USD": "144052.26", "File": "billing-report-2026-09.csv", "SHA-256": "826e15c8e52060b945dd7fb50d290d1bd9a61e6fd93316c02b784cb466d15dea", "Rows": "29"}','done','','','c208b960ef5d7f38cb0d59733952977f59eca9b777d3f29deb21acf5a502475e');
INSERT INTO "audit_entry" VALUES(14,'2026-12-24 18:54:14.242108','Portal',NULL,'background','','billing_report.used','','Billing report for October 2026','5','','{}','{"Working media in USD": "150589.76", "File": "billing-report-2026-10.csv", "SHA-256": "ece453d88f700200f4ab492d7787aada0df11dae9a70129f15954632373f2dde", "Rows": "35"}','done','','','8c612589e8f11956f35c9c32c5982e4671588c97c9c7e74c59eda6ca9b730a49');
INSERT INTO "audit_entry" VALUES(15,'2026-12-24 18:54:14.302224','Portal',NULL,'background','','billing_report.used','','Billing report for November 2026','6','','{}','{"Working media in USD": "152679.15", "File": "billing-report-2026-11.csv", "SHA-256": "0a208e89b961fefb6058c3af0f0c69a50150297e5857a5387a27a721d5242399", "Rows": "35"}','done','','','48593451ba463fb61fee2aed26185101dad38eb69f050072451db578f32c65b8');
INSERT INTO "audit_entry" VALUES(16,'2026-12-24 18:54:14.315515','admin',4,'background','','billing.formula_confirmed','','Formula 1','','','{}','{"What is billed": "Working media, plus RetailerSSPFee and ManagedServiceFee", "Credits": "Not in Criteo''s spend", "Unbillable rows": "Not in Criteo''s spend", "Column \u201cBillableClicks\u201d": "Not a fee", "Column \u201cBillableImpressions\u201d": "Not a fee", "Column \u201cRetailerSSPFee\u201d": "A fee that is billed. Not in Criteo''s spend. Demand-managed rate", "Column \u201cManagedServiceFee\u201d": "A fee that is billed. Not in Criteo''s spend. Managed-service rate"}','done','','','32b1dc6d14a360d0abacaaf33abfe64a154cdf1d50cf7fb6bb01f2326ca25b28');
INSERT INTO "audit_entry" VALUES(17,'2026-12-24 18:54:14.580059','approver',3,'background','','billing.released','','September 2026','B2609-1','','{}','{"Number": "B2609-1", "Months": "September 2026", "Lines": "4", "Net, USD": "$91,014.66"}','done','','','b9053cd2d1b0231b6d334e92e93028f493e70444722f768c15233f186ba6bc1e');
INSERT INTO "audit_entry" VALUES(18,'2026-12-24 18:54:14.602322','approver',3,'background','','billing.handed_over','','B2609-1','','','{}','{"Layout": "Plain", "File": "billing-B2609-1-plain.csv", "Rows": "4", "SHA-256": "f222b675c3ab991a1c10d256e9c44abbfaae027dd2a1b1ac5a69085b5be0be42"}','done','','','de5a555a16e9d61122328b2daa2361de3c67516a952aa4014a23ac9d5b5949ec');
INSERT INTO "audit_entry" VALUES(19,'2026-12-24 18:54:14.770274','approver',3,'background','','billing.released','','October 2026','B2610-1','','{}','{"Number": "B2610-1", "Months": "October 2026", "Lines": "4", "Net, USD": "$96,465.87"}','done','','','6962e4d27800880024bb12166768a6309ab1871bc9ed73ce2ebe0efc7eb1b88e');
INSERT INTO "audit_entry" VALUES(20,'2026-12-24 18:54:14.786348','approver',3,'background','','billing.handed_over','','B2610-1','','','{}','{"Layout": "Plain", "File": "billing-B2610-1-plain.csv", "Rows": "4", "SHA-256": "b046b6f658a56c1f5f3971fa110c2bf889d858bb79a5ba7a5163f7a379b24c33"}','done','','','c571f7a466ea6be61a8beef42c8bc47df8a2dab70377631e9afe16ac022c2a9e');
INSERT INTO "audit_entry" VALUES(21,'2026-12-24 18:54:14.855990','Portal',NULL,'background','','billing_report.used','','Billing report for October 2026','7','','{"Working media in USD": "150589.76"}','{"Working media in USD": "149896.10", "File": "billing-report-2026-10.csv", "SHA-256": "b7d1a5d9420699da19519e9bb2f1e9a08755ff9eb6a59f9a28de183369546f7e", "Rows": "35"}','done','','','cadee62bc5c819e199506e6c71aa4be351dba44d211f9d9018f2550aeb218d64');
INSERT INTO "audit_entry" VALUES(22,'2026-12-24 18:54:15.910488','admin',4,'background','','control_change.requested','','Change the rule “Any movement of money above £8,000.00: one to approve”','C-1','','{"Rule": "Any movement of money above \u00a38,000.00: one to approve"}','{"Rule": "Any movement of money above \u00a316,000.00: one to approve"}','done','It waits for a second person. In GBP: any movement of money of up to £16,000.00 would need no approval instead of one approver.','','e686cbd08c56dcc9748ab39b83449d52c6024e7a8f346ffc3ff37ca09a5a5844');
INSERT INTO "audit_entry" VALUES(23,'2026-12-24 18:54:15.977030','operator',2,'background','','change.requested','235951006097486909','Add $500.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-2VXBPH7Z4Z','{"Deposited": "$199,100.00", "Remaining": "$44,922.70", "Memo": "Top-up agreed with the brand"}','{"Deposited": "$199,600.00", "Remaining": "$45,422.70", "Memo": "Weekend boost (Criteo''s reply gets lost)", "Amount": "$500.00 (USD)"}','done','Waiting to be sent','','e330d3075fc3d8cffdd386c3bbeaa1dc6e20fe7bcafbbca694600c77e72c3947');
INSERT INTO "audit_entry" VALUES(24,'2026-12-24 18:54:16.023068','Portal',NULL,'background','','change.unconfirmed','235951006097486909','Add $500.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-2VXBPH7Z4Z','{"Deposited": "$199,100.00", "Remaining": "$44,922.70", "Memo": "Top-up agreed with the brand"}','{"Deposited": "$199,600.00", "Remaining": "$45,422.70", "Memo": "Weekend boost (Criteo''s reply gets lost)", "Amount": "$500.00 (USD)"}','unconfirmed','The connection to Criteo broke before it answered.','','52d471d642abcc47765ce23ac215b4e992fe64f63f23ad1a80deeaf2aa21d36c');
INSERT INTO "audit_entry" VALUES(25,'2026-12-24 18:54:16.062866','Portal',NULL,'background','','change.applied','235951006097486909','Add $500.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-2VXBPH7Z4Z','{"Deposited": "$199,100.00", "Remaining": "$44,922.70", "Memo": "Top-up agreed with the brand"}','{"Deposited": "$199,600.00", "Remaining": "$45,422.70", "Memo": "Weekend boost (Criteo''s reply gets lost)", "Amount": "$500.00 (USD)"}','done','Confirmed by reading it back. The balance''s memo ends with this change''s reference.','','6a05ca994a6e84717bb610d8712e859500937d4c06eaa0600e617253e0a8704f');
INSERT INTO "audit_entry" VALUES(26,'2026-12-24 18:54:16.120520','operator',2,'background','','change.requested','235951006097486909','Add $300.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-MTJ735FV4D','{"Deposited": "$199,600.00", "Remaining": "$45,422.70", "Memo": "Weekend boost (Criteo''s reply gets lost) FP-2VXBPH7Z4Z"}','{"Deposited": "$199,900.00", "Remaining": "$45,722.70", "Memo": "Make-good for a late start", "Amount": "$300.00 (USD)"}','done','Waiting to be sent','','96072bc427f934d1ffb4ac3437561d323a4f67e8a9d46fc6810344ca6102b91e');
INSERT INTO "audit_entry" VALUES(27,'2026-12-24 18:54:16.181628','Portal',NULL,'background','','change.applied','235951006097486909','Add $300.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-MTJ735FV4D','{"Deposited": "$200,037.00", "Remaining": "$45,422.70", "Memo": "Weekend boost (Criteo''s reply gets lost) FP-2VXBPH7Z4Z"}','{"Deposited": "$200,337.00", "Remaining": "$45,722.70", "Memo": "Make-good for a late start", "Amount": "$300.00 (USD)"}','done','','','c9919890c008158239596ee986b12c9aef4ee840d5f2a586f88158ebddf3d8cb');
INSERT INTO "audit_entry" VALUES(28,'2026-12-24 18:54:16.196525','operator',2,'background','','refresh.requested','','1 account','','','{}','{}','done','','','6b1a6727fa91ec9e371620a0b48b28640f20cc2a932010871bf072a9c99e44b3');
INSERT INTO "audit_entry" VALUES(29,'2026-12-24 18:54:16.252916','r.ival',NULL,'background','','outside_change.found','235951006097486909','Always-on search (Alderwick Coffee)','5145823292899356485','','{"Funds added": "$199,600.00"}','{"Funds added": "$200,037.00"}','done','Made at 18:54:16 UTC on 24 Dec 2026.','','e239b8e6c2221bca2fbec49cac639d5df0f48d66c006bc3d3cfff6986757041a');
INSERT INTO "audit_entry" VALUES(30,'2026-12-24 18:54:16.327457','operator',2,'background','','change.requested','235951006097486909','Add $20,000.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-VVSKMNK9GM','{"Deposited": "$200,337.00", "Remaining": "$46,159.70", "Memo": "Make-good for a late start FP-MTJ735FV4D"}','{"Deposited": "$220,337.00", "Remaining": "$66,159.70", "Memo": "Holiday push", "Amount": "$20,000.00 (USD)"}','done','Awaiting approval. The rule is “Any movement of money above $10,000.00: one to approve”.','','64e9553149c5f66423bced53feb256bcf9042e7adc2e939bd8b1d49d952e4ce0');
INSERT INTO "audit_entry" VALUES(31,'2026-12-24 18:54:16.341695','approver',3,'background','','change.declined','235951006097486909','Add $20,000.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-VVSKMNK9GM','{"Deposited": "$200,337.00", "Remaining": "$46,159.70", "Memo": "Make-good for a late start FP-MTJ735FV4D"}','{"Deposited": "$220,337.00", "Remaining": "$66,159.70", "Memo": "Holiday push", "Amount": "$20,000.00 (USD)"}','refused','Declined by approver: The purchase order covers only half of this.','','4d7b94be05ddd2d1c74708f80c4952fd1ab07ad483c305c033f6f5de555f0922');
INSERT INTO "audit_entry" VALUES(32,'2026-12-24 18:54:16.364659','operator',2,'background','','change.requested','235951006097486909','Add $12,500.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-DR8DVW8ZJC','{"Deposited": "$200,337.00", "Remaining": "$46,159.70", "Memo": "Make-good for a late start FP-MTJ735FV4D"}','{"Deposited": "$212,837.00", "Remaining": "$58,659.70", "Memo": "Extra budget for the spring promotion", "Amount": "$12,500.00 (USD)"}','done','Awaiting approval. The rule is “Any movement of money above $10,000.00: one to approve”.','','ea636493bbd161271e5a4f0b3856715ab5a9cd9708c1f75ce9799b59c7958bf5');
INSERT INTO "audit_entry" VALUES(33,'2026-12-24 18:54:16.384439','operator',2,'background','','change.requested','235951006097486909','Add $15,000.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-S9TGK53WNG','{"Deposited": "$200,337.00", "Remaining": "$46,159.70", "Memo": "Make-good for a late start FP-MTJ735FV4D"}','{"Deposited": "$215,337.00", "Remaining": "$61,159.70", "Memo": "Quarterly top-up", "Amount": "$15,000.00 (USD)"}','done','Awaiting approval. The rule is “Any movement of money above $10,000.00: one to approve”.','','41178daf02fcdd83c7bb7de433f05cd8e11b936f7c4e46a6cda189ad799644df');
INSERT INTO "audit_entry" VALUES(34,'2026-12-24 18:54:16.404223','operator',2,'background','','change.requested','235951006097486909','Add $120,000.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-R9KSJBSHTX','{"Deposited": "$200,337.00", "Remaining": "$46,159.70", "Memo": "Make-good for a late start FP-MTJ735FV4D"}','{"Deposited": "$320,337.00", "Remaining": "$166,159.70", "Memo": "Annual commitment, as signed", "Amount": "$120,000.00 (USD)"}','done','Awaiting approval. The rule is “Any movement of money above $100,000.00: two to approve”.','','249d7f8dc3d09eed1d4ab6436eac3e8f63bd34e5dd01cf62003c175798bf04ef');
INSERT INTO "audit_entry" VALUES(35,'2026-12-24 18:54:16.436921','admin',4,'background','','change.approved','235951006097486909','Add $120,000.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-R9KSJBSHTX','{"Deposited": "$200,337.00", "Remaining": "$46,159.70", "Memo": "Make-good for a late start FP-MTJ735FV4D"}','{"Deposited": "$320,337.00", "Remaining": "$166,159.70", "Memo": "Annual commitment, as signed", "Amount": "$120,000.00 (USD)"}','done','Approval 1 of 2.','','c612612607b9b4d8b68ad2c2a803ca83d039938c10c44edc02179c668f00264c');
INSERT INTO "audit_entry" VALUES(36,'2026-12-24 18:54:16.564569','operator',2,'127.0.0.1, token Demo','42181de19d8b4a96aaba5bbdf2d83eb8','change.requested','9451097578730914463','Add $11.11: Brand awareness of Brightmoor Pet Foods','96906148891870564175','FP-VH8R88WKB9','{"Deposited": "$56,300.00", "Remaining": "$25,830.34", "Memo": "Flight extended"}','{"Deposited": "$56,311.11", "Remaining": "$25,841.45", "Memo": "Payment 4711", "Amount": "$11.11 (USD)"}','done','Waiting to be sent','','fbd1aa290fb18f868e086f8b1f35afc72e46f6fd0457355c0fe09b5191f60b66');
INSERT INTO "audit_entry" VALUES(37,'2026-12-24 18:54:16.572453','operator',2,'127.0.0.1, token Demo','42181de19d8b4a96aaba5bbdf2d83eb8','change.tied_to_key','9451097578730914463','Add $11.11: Brand awareness of Brightmoor Pet Foods','96906148891870564175','FP-VH8R88WKB9','{}','{}','done','The calling system requested it under the idempotency key “payment-4711”.','','155e88e2d9d8a7f68760bed85b16caa41cb5f66b6429d8685b65ae9d34ce51e0');
INSERT INTO "audit_entry" VALUES(38,'2026-12-24 18:54:16.648788','Portal',NULL,'127.0.0.1, token Demo','42181de19d8b4a96aaba5bbdf2d83eb8','change.applied','9451097578730914463','Add $11.11: Brand awareness of Brightmoor Pet Foods','96906148891870564175','FP-VH8R88WKB9','{"Deposited": "$56,300.00", "Remaining": "$25,830.34", "Memo": "Flight extended"}','{"Deposited": "$56,311.11", "Remaining": "$25,841.45", "Memo": "Payment 4711", "Amount": "$11.11 (USD)"}','done','','','ab94edbc89b299210fb1412eec5fdae1335db5e932ec20308b9c83f9867f7585');
INSERT INTO "audit_entry" VALUES(39,'2026-12-24 18:54:17.003184','admin',4,'background','','webhook.added','','Ledger','','','{}','{"Name": "Ledger", "Host": "127.0.0.1", "Events": "month.closed"}','done','','','6bd74e10338c7c9d3a6c8001a7e11cb86f944c4c5bf9cd1dcb0356e28cc9383f');
INSERT INTO "audit_entry" VALUES(40,'2026-12-24 18:54:17.010862','admin',4,'background','','webhook.tested','','Ledger','','','{}','{}','done','','','0d06b8f824711de143b83f5b7fa66e1c37965cc3d7590eafb752873cf297a04a');
INSERT INTO "audit_entry" VALUES(41,'2026-12-24 18:54:17.047224','operator',2,'background','','change.requested','235951006097486909','Add $125.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-SCBG3VP55S','{"Deposited": "$200,337.00", "Remaining": "$46,159.70", "Memo": "Make-good for a late start FP-MTJ735FV4D"}','{"Deposited": "$200,462.00", "Remaining": "$46,284.70", "Memo": "Caf\u00e9 \u201claunch\u201d", "Amount": "$125.00 (USD)"}','done','Waiting to be sent','','7e9c4ef8c0ade0604232d6ff28bade5f86c90cfd32790b3de5273fc22fd1775b');
INSERT INTO "audit_entry" VALUES(42,'2026-12-24 18:54:17.108130','Portal',NULL,'background','','change.applied','235951006097486909','Add $125.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-SCBG3VP55S','{"Deposited": "$200,337.00", "Remaining": "$46,159.70", "Memo": "Make-good for a late start FP-MTJ735FV4D"}','{"Deposited": "$200,462.00", "Remaining": "$46,284.70", "Memo": "Caf\u00e9 \u201claunch\u201d", "Amount": "$125.00 (USD)"}','done','','','4acd0a9b214317a865beb7c4c58a0ecac9c55ab87a88ef3c0acc00be01958f9f');
INSERT INTO "audit_entry" VALUES(43,'2026-12-24 18:54:17.135205','operator',2,'background','','change.requested','235951006097486909','Change PO number: Always-on search of Alderwick Coffee','5145823292899356485','FP-4QVG7XM6RH','{"PO number": "PO-21308"}','{"PO number": "PO-1"}','done','Waiting to be sent','','25868445f10cbc1c4485890f334b3690c7376ff2ce40008c49f28537355cd452');
INSERT INTO "audit_entry" VALUES(44,'2026-12-24 18:54:17.194157','Portal',NULL,'background','','change.applied','235951006097486909','Change PO number: Always-on search of Alderwick Coffee','5145823292899356485','FP-4QVG7XM6RH','{"PO number": "PO-21308"}','{"PO number": "PO-1"}','done','','','a1721f08cb2287e864534b362e3872624a5e6bfcf077c01260a0bd0e85d2678c');
INSERT INTO "audit_entry" VALUES(45,'2026-12-24 18:54:17.212312','operator',2,'background','','change.requested','235951006097486909','Change fees: Alderwick Coffee','','FP-DSM8HBD9J2','{"Demand-managed rate": "12%"}','{"Demand-managed rate": "7%"}','done','Waiting to be sent','','1662fe9c93ba5f6ac96d655def69cb83546c68fb9b6799f56121b0d7dcdfc22b');
INSERT INTO "audit_entry" VALUES(46,'2026-12-24 18:54:17.260706','Portal',NULL,'background','','change.applied','235951006097486909','Change fees: Alderwick Coffee','','FP-DSM8HBD9J2','{"Demand-managed rate": "12%"}','{"Demand-managed rate": "7%"}','done','','','bc9934da147d8d6d67a3adce61f358d3e4196a848323c6b1ec00b6fe2ff8b658');
INSERT INTO "audit_entry" VALUES(47,'2026-12-24 18:54:17.289401','operator',2,'background','','change.requested','235951006097486909','Add $20,000.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-NFKTCP2R9S','{"Deposited": "$200,462.00", "Remaining": "$46,284.70", "Memo": "Caf\u00e9 \u201claunch\u201d FP-SCBG3VP55S"}','{"Deposited": "$220,462.00", "Remaining": "$66,284.70", "Memo": "Top-up", "Amount": "$20,000.00 (USD)"}','done','Awaiting approval. The rule is “Any movement of money above $10,000.00: one to approve”.','','222e9ec4fd5f263089fd63370818c7923be5121003c96cc533827cb397a72113');
INSERT INTO "audit_entry" VALUES(48,'2026-12-24 18:54:17.339112','approver',3,'background','','change.approved','235951006097486909','Add $20,000.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-NFKTCP2R9S','{"Deposited": "$200,462.00", "Remaining": "$46,284.70", "Memo": "Caf\u00e9 \u201claunch\u201d FP-SCBG3VP55S"}','{"Deposited": "$220,462.00", "Remaining": "$66,284.70", "Memo": "Top-up", "Amount": "$20,000.00 (USD)"}','done','Approval 1 of 1.','','0abbc4c41fd64135c7bba348a352b0f4e937430bda7b4ce328415325920e5706');
INSERT INTO "audit_entry" VALUES(49,'2026-12-24 18:54:17.434140','Portal',NULL,'background','','change.applied','235951006097486909','Add $20,000.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-NFKTCP2R9S','{"Deposited": "$200,462.00", "Remaining": "$46,284.70", "Memo": "Caf\u00e9 \u201claunch\u201d FP-SCBG3VP55S"}','{"Deposited": "$220,462.00", "Remaining": "$66,284.70", "Memo": "Top-up", "Amount": "$20,000.00 (USD)"}','done','','','d22ae7bac92e77527309243004c82c926cccac93dc252b133ad65e55f3c53e2f');
INSERT INTO "audit_entry" VALUES(50,'2026-12-24 18:54:17.696062','j.doe',NULL,'background','','outside_change.found','9451097578730914463','Sponsored products (Brightmoor Pet Foods)','21848239804822359221','','{"Funds added": "$165,800.00"}','{"Funds added": "$165,840.00"}','done','Made at 18:54:17 UTC on 24 Dec 2026.','','3063901b590601a374e02356f9a121018d719411da0da6f1c161423b12fbe128');
INSERT INTO "audit_entry" VALUES(51,'2026-12-24 18:54:17.825039','operator',2,'background','','change.requested','235951006097486909','Add $30,000.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-F677R3XHHP','{"Deposited": "$220,462.00", "Remaining": "$66,284.70", "Memo": "Top-up FP-NFKTCP2R9S"}','{"Deposited": "$250,462.00", "Remaining": "$96,284.70", "Memo": "Top-up", "Amount": "$30,000.00 (USD)"}','done','Awaiting approval. The rule is “Any movement of money above $10,000.00: one to approve”.','','bf798ba9e71eab8487314ccbb5de219ddd3b8ce8eb0c323127634d5141db647c');
INSERT INTO "audit_entry" VALUES(52,'2026-12-24 18:54:17.854762','approver',3,'background','','change.requested','235951006097486909','Add $5.00: Always-on search of Alderwick Coffee','5145823292899356485','FP-P7XDBCWQDK','{"Deposited": "$220,462.00", "Remaining": "$66,284.70", "Memo": "Top-up FP-NFKTCP2R9S"}','{"Deposited": "$220,467.00", "Remaining": "$66,289.70", "Memo": "Top-up", "Amount": "$5.00 (USD)", "Takes effect": "23 Jan 2027"}','done','Scheduled','','b173555e8c82fe42e5de21b72dadd0a16453b85b8bdd820100651abd555c275f');
INSERT INTO "audit_entry" VALUES(53,'2026-12-24 18:54:17.877081','approver',3,'background','','change.requested','9451097578730914463','Add $7.00: Sponsored products of Brightmoor Pet Foods','21848239804822359221','FP-KH9WM785DG','{"Deposited": "$165,840.00", "Remaining": "$3,493.82", "Memo": "Prepayment received"}','{"Deposited": "$165,847.00", "Remaining": "$3,500.82", "Memo": "Top-up", "Amount": "$7.00 (USD)"}','done','Waiting to be sent','','d0da9abf90c71f6c36f4fb4d8fbb19818a025442596a0d1d019489dd07c170b4');
INSERT INTO "audit_entry" VALUES(54,'2026-12-24 18:54:17.924490','Portal',NULL,'background','','change.unconfirmed','9451097578730914463','Add $7.00: Sponsored products of Brightmoor Pet Foods','21848239804822359221','FP-KH9WM785DG','{"Deposited": "$165,840.00", "Remaining": "$3,493.82", "Memo": "Prepayment received"}','{"Deposited": "$165,847.00", "Remaining": "$3,500.82", "Memo": "Top-up", "Amount": "$7.00 (USD)"}','unconfirmed','Criteo answered with an error (HTTP 500). Something went wrong while the call was being handled.','065e535d7e3fc592514b2efc33ae3ed6','231e481123be3da6ab98942128cafd61685b9e6fd1c3c4d570b16724e8825977');
INSERT INTO "audit_entry" VALUES(55,'2026-12-24 18:54:17.938863','Command line',NULL,'background','','export.balances','','Balances','','','{}','{"Format": "JSON", "Filters": "None", "Read from Criteo": "2026-12-24 18:54:17 UTC"}','done','','','0ea543006570c27dc183da5126f39e30075ac0eed42d38eb343c71e9647cb781');
INSERT INTO "audit_entry" VALUES(56,'2026-12-24 18:54:17.949999','Command line',NULL,'background','','export.changes','','Changes','','','{}','{"Format": "JSON", "Filters": "None"}','done','','','d27f7e83195d546d4638580eb027009f5597d5bd2ac8495dad253f2ebc409f65');
INSERT INTO "audit_entry" VALUES(57,'2026-12-24 18:54:17.964483','Command line',NULL,'background','','export.customer_numbers','','Customer numbers','','','{}','{"Format": "JSON", "Filters": "None"}','done','','','03a0d11aee2a979c13c6174a675a094108625bd81457235742c22ab7f265be61');
INSERT INTO "audit_entry" VALUES(58,'2026-12-24 18:54:17.972279','Command line',NULL,'background','','export.fees','','Fees','','','{}','{"Format": "JSON", "Filters": "None", "Read from Criteo": "2026-12-24 18:54:17 UTC"}','done','','','15c142c00749354e09b73cbd0c7c3b2a4558e8c1a32657baac0ceca5b3950098');
INSERT INTO "audit_entry" VALUES(59,'2026-12-24 18:54:17.978702','Command line',NULL,'background','','export.history','','History','','','{}','{"Format": "JSON", "Filters": "None", "Read from Criteo": "2026-12-24 18:54:17 UTC"}','done','','','5bbbd2e5cf16a2aa4d0f866fc6eba6a4289e5da978f76193445e17d8257e821c');
INSERT INTO "audit_entry" VALUES(60,'2026-12-24 18:54:17.987211','Command line',NULL,'background','','export.outside_changes','','Outside changes','','','{}','{"Format": "JSON", "Filters": "None"}','done','','','5dbf673af735729d7a096ee8119e0f25743b4731deee0e488eb7a1aa5854f2ec');
INSERT INTO "audit_entry" VALUES(61,'2026-12-24 18:54:17.999579','Command line',NULL,'background','','export.billing','','Billing 2026-09','','','{}','{"Format": "JSON", "Month": "September 2026", "What is billed": "Working media, plus ManagedServiceFee and RetailerSSPFee"}','done','','','af2254cf3be2f056808cc8a506bceb34e44dff950743bbd0183a9388af4eac89');
INSERT INTO "audit_entry" VALUES(62,'2026-12-24 18:54:18.020942','Command line',NULL,'background','','export.billing_lines','','Released billing lines','','','{}','{"Format": "JSON", "Filters": "Released under: 2026-09"}','done','','','4e6530a464ab81ae3fbdbb3dc0296cc309d5c776ce6fec3b7728ce8e3d77f32d');
INSERT INTO "audit_entry" VALUES(63,'2026-12-24 18:54:18.028092','Command line',NULL,'background','','export.fee_amounts','','Fee amounts','','','{}','{"Format": "JSON", "Filters": "Month: 2026-09"}','done','','','7741a69a1729dc51f93fd3f92ed500904fa6cc9cbedecfa5fe93c5880467f34b');
INSERT INTO "audit_entry" VALUES(64,'2026-12-24 18:54:18.038156','Command line',NULL,'background','','export.journal','','Journal 2026-09','','','{}','{"Format": "JSON", "Month": "September 2026", "Status": "Closed"}','done','','','7562180dfbd316118c28ebd79c451c56c1304dac800ed5c52d935603201c5af7');
INSERT INTO "audit_entry" VALUES(65,'2026-12-24 18:54:18.053413','Command line',NULL,'background','','export.statement','','Statement 2026-09','','','{}','{"Format": "JSON", "Month": "September 2026", "Status": "Closed"}','done','','','7171b038e2550208d0af1789b6edc3db3ebb73960300dacbde6a0124621158e5');
INSERT INTO "audit_entry" VALUES(66,'2026-12-24 18:54:18.065313','Command line',NULL,'background','','export.tie_out','','Tie-out','','','{}','{"Format": "JSON", "Filters": "Month: 2026-09"}','done','','','679f01bd3087d7c73f95952cd82711c20062458f2070f57501b457f2a1dcded0');
CREATE TABLE "auth_group" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(150) NOT NULL UNIQUE);
CREATE TABLE "auth_group_permissions" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED, "permission_id" integer NOT NULL REFERENCES "auth_permission" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "auth_permission" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "content_type_id" integer NOT NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "codename" varchar(100) NOT NULL, "name" varchar(255) NOT NULL);
INSERT INTO "auth_permission" VALUES(1,1,'add_user','Can add user');
INSERT INTO "auth_permission" VALUES(2,1,'change_user','Can change user');
INSERT INTO "auth_permission" VALUES(3,1,'delete_user','Can delete user');
INSERT INTO "auth_permission" VALUES(4,1,'view_user','Can view user');
INSERT INTO "auth_permission" VALUES(5,2,'add_entry','Can add audit entry');
INSERT INTO "auth_permission" VALUES(6,2,'change_entry','Can change audit entry');
INSERT INTO "auth_permission" VALUES(7,2,'delete_entry','Can delete audit entry');
INSERT INTO "auth_permission" VALUES(8,2,'view_entry','Can view audit entry');
INSERT INTO "auth_permission" VALUES(9,3,'add_mail','Can add mail');
INSERT INTO "auth_permission" VALUES(10,3,'change_mail','Can change mail');
INSERT INTO "auth_permission" VALUES(11,3,'delete_mail','Can delete mail');
INSERT INTO "auth_permission" VALUES(12,3,'view_mail','Can view mail');
INSERT INTO "auth_permission" VALUES(13,4,'add_enclosure','Can add enclosure');
INSERT INTO "auth_permission" VALUES(14,4,'change_enclosure','Can change enclosure');
INSERT INTO "auth_permission" VALUES(15,4,'delete_enclosure','Can delete enclosure');
INSERT INTO "auth_permission" VALUES(16,4,'view_enclosure','Can view enclosure');
INSERT INTO "auth_permission" VALUES(17,5,'add_consent','Can add consent');
INSERT INTO "auth_permission" VALUES(18,5,'change_consent','Can change consent');
INSERT INTO "auth_permission" VALUES(19,5,'delete_consent','Can delete consent');
INSERT INTO "auth_permission" VALUES(20,5,'view_consent','Can view consent');
INSERT INTO "auth_permission" VALUES(21,6,'add_checkup','Can add checkup');
INSERT INTO "auth_permission" VALUES(22,6,'change_checkup','Can change checkup');
INSERT INTO "auth_permission" VALUES(23,6,'delete_checkup','Can delete checkup');
INSERT INTO "auth_permission" VALUES(24,6,'view_checkup','Can view checkup');
INSERT INTO "auth_permission" VALUES(25,7,'add_connection','Can add connection');
INSERT INTO "auth_permission" VALUES(26,7,'change_connection','Can change connection');
INSERT INTO "auth_permission" VALUES(27,7,'delete_connection','Can delete connection');
INSERT INTO "auth_permission" VALUES(28,7,'view_connection','Can view connection');
INSERT INTO "auth_permission" VALUES(29,8,'add_account','Can add account');
INSERT INTO "auth_permission" VALUES(30,8,'change_account','Can change account');
INSERT INTO "auth_permission" VALUES(31,8,'delete_account','Can delete account');
INSERT INTO "auth_permission" VALUES(32,8,'view_account','Can view account');
INSERT INTO "auth_permission" VALUES(33,9,'add_child','Can add child');
INSERT INTO "auth_permission" VALUES(34,9,'change_child','Can change child');
INSERT INTO "auth_permission" VALUES(35,9,'delete_child','Can delete child');
INSERT INTO "auth_permission" VALUES(36,9,'view_child','Can view child');
INSERT INTO "auth_permission" VALUES(37,10,'add_limit','Can add account limit');
INSERT INTO "auth_permission" VALUES(38,10,'change_limit','Can change account limit');
INSERT INTO "auth_permission" VALUES(39,10,'delete_limit','Can delete account limit');
INSERT INTO "auth_permission" VALUES(40,10,'view_limit','Can view account limit');
INSERT INTO "auth_permission" VALUES(41,11,'add_run','Can add refresh run');
INSERT INTO "auth_permission" VALUES(42,11,'change_run','Can change refresh run');
INSERT INTO "auth_permission" VALUES(43,11,'delete_run','Can delete refresh run');
INSERT INTO "auth_permission" VALUES(44,11,'view_run','Can view refresh run');
INSERT INTO "auth_permission" VALUES(45,12,'add_problem','Can add problem');
INSERT INTO "auth_permission" VALUES(46,12,'change_problem','Can change problem');
INSERT INTO "auth_permission" VALUES(47,12,'delete_problem','Can delete problem');
INSERT INTO "auth_permission" VALUES(48,12,'view_problem','Can view problem');
INSERT INTO "auth_permission" VALUES(49,13,'add_job','Can add job');
INSERT INTO "auth_permission" VALUES(50,13,'change_job','Can change job');
INSERT INTO "auth_permission" VALUES(51,13,'delete_job','Can delete job');
INSERT INTO "auth_permission" VALUES(52,13,'view_job','Can view job');
INSERT INTO "auth_permission" VALUES(53,14,'add_endpoint','Can add endpoint');
INSERT INTO "auth_permission" VALUES(54,14,'change_endpoint','Can change endpoint');
INSERT INTO "auth_permission" VALUES(55,14,'delete_endpoint','Can delete endpoint');
INSERT INTO "auth_permission" VALUES(56,14,'view_endpoint','Can view endpoint');
INSERT INTO "auth_permission" VALUES(57,15,'add_delivery','Can add delivery');
INSERT INTO "auth_permission" VALUES(58,15,'change_delivery','Can change delivery');
INSERT INTO "auth_permission" VALUES(59,15,'delete_delivery','Can delete delivery');
INSERT INTO "auth_permission" VALUES(60,15,'view_delivery','Can view delivery');
INSERT INTO "auth_permission" VALUES(61,16,'add_batch','Can add batch');
INSERT INTO "auth_permission" VALUES(62,16,'change_batch','Can change batch');
INSERT INTO "auth_permission" VALUES(63,16,'delete_batch','Can delete batch');
INSERT INTO "auth_permission" VALUES(64,16,'view_batch','Can view batch');
INSERT INTO "auth_permission" VALUES(65,17,'add_change','Can add change');
INSERT INTO "auth_permission" VALUES(66,17,'change_change','Can change change');
INSERT INTO "auth_permission" VALUES(67,17,'delete_change','Can delete change');
INSERT INTO "auth_permission" VALUES(68,17,'view_change','Can view change');
INSERT INTO "auth_permission" VALUES(69,18,'add_approval','Can add approval');
INSERT INTO "auth_permission" VALUES(70,18,'change_approval','Can change approval');
INSERT INTO "auth_permission" VALUES(71,18,'delete_approval','Can delete approval');
INSERT INTO "auth_permission" VALUES(72,18,'view_approval','Can view approval');
INSERT INTO "auth_permission" VALUES(73,19,'add_outsidechange','Can add outside change');
INSERT INTO "auth_permission" VALUES(74,19,'change_outsidechange','Can change outside change');
INSERT INTO "auth_permission" VALUES(75,19,'delete_outsidechange','Can delete outside change');
INSERT INTO "auth_permission" VALUES(76,19,'view_outsidechange','Can view outside change');
INSERT INTO "auth_permission" VALUES(77,20,'add_approvalrule','Can add approval rule');
INSERT INTO "auth_permission" VALUES(78,20,'change_approvalrule','Can change approval rule');
INSERT INTO "auth_permission" VALUES(79,20,'delete_approvalrule','Can delete approval rule');
INSERT INTO "auth_permission" VALUES(80,20,'view_approvalrule','Can view approval rule');
INSERT INTO "auth_permission" VALUES(81,21,'add_grant','Can add grant');
INSERT INTO "auth_permission" VALUES(82,21,'change_grant','Can change grant');
INSERT INTO "auth_permission" VALUES(83,21,'delete_grant','Can delete grant');
INSERT INTO "auth_permission" VALUES(84,21,'view_grant','Can view grant');
INSERT INTO "auth_permission" VALUES(85,22,'add_amendment','Can add amendment');
INSERT INTO "auth_permission" VALUES(86,22,'change_amendment','Can change amendment');
INSERT INTO "auth_permission" VALUES(87,22,'delete_amendment','Can delete amendment');
INSERT INTO "auth_permission" VALUES(88,22,'view_amendment','Can view amendment');
INSERT INTO "auth_permission" VALUES(89,23,'add_download','Can add download');
INSERT INTO "auth_permission" VALUES(90,23,'change_download','Can change download');
INSERT INTO "auth_permission" VALUES(91,23,'delete_download','Can delete download');
INSERT INTO "auth_permission" VALUES(92,23,'view_download','Can view download');
INSERT INTO "auth_permission" VALUES(93,24,'add_chunk','Can add chunk');
INSERT INTO "auth_permission" VALUES(94,24,'change_chunk','Can change chunk');
INSERT INTO "auth_permission" VALUES(95,24,'delete_chunk','Can delete chunk');
INSERT INTO "auth_permission" VALUES(96,24,'view_chunk','Can view chunk');
INSERT INTO "auth_permission" VALUES(97,25,'add_upload','Can add upload');
INSERT INTO "auth_permission" VALUES(98,25,'change_upload','Can change upload');
INSERT INTO "auth_permission" VALUES(99,25,'delete_upload','Can delete upload');
INSERT INTO "auth_permission" VALUES(100,25,'view_upload','Can view upload');
INSERT INTO "auth_permission" VALUES(101,26,'add_sentrow','Can add sent row');
INSERT INTO "auth_permission" VALUES(102,26,'change_sentrow','Can change sent row');
INSERT INTO "auth_permission" VALUES(103,26,'delete_sentrow','Can delete sent row');
INSERT INTO "auth_permission" VALUES(104,26,'view_sentrow','Can view sent row');
INSERT INTO "auth_permission" VALUES(105,27,'add_savedmatching','Can add saved matching');
INSERT INTO "auth_permission" VALUES(106,27,'change_savedmatching','Can change saved matching');
INSERT INTO "auth_permission" VALUES(107,27,'delete_savedmatching','Can delete saved matching');
INSERT INTO "auth_permission" VALUES(108,27,'view_savedmatching','Can view saved matching');
INSERT INTO "auth_permission" VALUES(109,28,'add_confirmation','Can add confirmation');
INSERT INTO "auth_permission" VALUES(110,28,'change_confirmation','Can change confirmation');
INSERT INTO "auth_permission" VALUES(111,28,'delete_confirmation','Can delete confirmation');
INSERT INTO "auth_permission" VALUES(112,28,'view_confirmation','Can view confirmation');
INSERT INTO "auth_permission" VALUES(113,29,'add_token','Can add token');
INSERT INTO "auth_permission" VALUES(114,29,'change_token','Can change token');
INSERT INTO "auth_permission" VALUES(115,29,'delete_token','Can delete token');
INSERT INTO "auth_permission" VALUES(116,29,'view_token','Can view token');
INSERT INTO "auth_permission" VALUES(117,30,'add_count','Can add count');
INSERT INTO "auth_permission" VALUES(118,30,'change_count','Can change count');
INSERT INTO "auth_permission" VALUES(119,30,'delete_count','Can delete count');
INSERT INTO "auth_permission" VALUES(120,30,'view_count','Can view count');
INSERT INTO "auth_permission" VALUES(121,31,'add_gap','Can add gap');
INSERT INTO "auth_permission" VALUES(122,31,'change_gap','Can change gap');
INSERT INTO "auth_permission" VALUES(123,31,'delete_gap','Can delete gap');
INSERT INTO "auth_permission" VALUES(124,31,'view_gap','Can view gap');
INSERT INTO "auth_permission" VALUES(125,32,'add_key','Can add key');
INSERT INTO "auth_permission" VALUES(126,32,'change_key','Can change key');
INSERT INTO "auth_permission" VALUES(127,32,'delete_key','Can delete key');
INSERT INTO "auth_permission" VALUES(128,32,'view_key','Can view key');
INSERT INTO "auth_permission" VALUES(129,33,'add_balance','Can add balance');
INSERT INTO "auth_permission" VALUES(130,33,'change_balance','Can change balance');
INSERT INTO "auth_permission" VALUES(131,33,'delete_balance','Can delete balance');
INSERT INTO "auth_permission" VALUES(132,33,'view_balance','Can view balance');
INSERT INTO "auth_permission" VALUES(133,34,'add_campaign','Can add campaign');
INSERT INTO "auth_permission" VALUES(134,34,'change_campaign','Can change campaign');
INSERT INTO "auth_permission" VALUES(135,34,'delete_campaign','Can delete campaign');
INSERT INTO "auth_permission" VALUES(136,34,'view_campaign','Can view campaign');
INSERT INTO "auth_permission" VALUES(137,35,'add_historyentry','Can add history entry');
INSERT INTO "auth_permission" VALUES(138,35,'change_historyentry','Can change history entry');
INSERT INTO "auth_permission" VALUES(139,35,'delete_historyentry','Can delete history entry');
INSERT INTO "auth_permission" VALUES(140,35,'view_historyentry','Can view history entry');
INSERT INTO "auth_permission" VALUES(141,36,'add_mapping','Can add mapping');
INSERT INTO "auth_permission" VALUES(142,36,'change_mapping','Can change mapping');
INSERT INTO "auth_permission" VALUES(143,36,'delete_mapping','Can delete mapping');
INSERT INTO "auth_permission" VALUES(144,36,'view_mapping','Can view mapping');
INSERT INTO "auth_permission" VALUES(145,37,'add_observation','Can add observation');
INSERT INTO "auth_permission" VALUES(146,37,'change_observation','Can change observation');
INSERT INTO "auth_permission" VALUES(147,37,'delete_observation','Can delete observation');
INSERT INTO "auth_permission" VALUES(148,37,'view_observation','Can view observation');
INSERT INTO "auth_permission" VALUES(149,38,'add_tally','Can add tally');
INSERT INTO "auth_permission" VALUES(150,38,'change_tally','Can change tally');
INSERT INTO "auth_permission" VALUES(151,38,'delete_tally','Can delete tally');
INSERT INTO "auth_permission" VALUES(152,38,'view_tally','Can view tally');
INSERT INTO "auth_permission" VALUES(153,39,'add_reckoning','Can add reckoning');
INSERT INTO "auth_permission" VALUES(154,39,'change_reckoning','Can change reckoning');
INSERT INTO "auth_permission" VALUES(155,39,'delete_reckoning','Can delete reckoning');
INSERT INTO "auth_permission" VALUES(156,39,'view_reckoning','Can view reckoning');
INSERT INTO "auth_permission" VALUES(157,40,'add_dailyspend','Can add daily spend');
INSERT INTO "auth_permission" VALUES(158,40,'change_dailyspend','Can change daily spend');
INSERT INTO "auth_permission" VALUES(159,40,'delete_dailyspend','Can delete daily spend');
INSERT INTO "auth_permission" VALUES(160,40,'view_dailyspend','Can view daily spend');
INSERT INTO "auth_permission" VALUES(161,41,'add_subscription','Can add subscription');
INSERT INTO "auth_permission" VALUES(162,41,'change_subscription','Can change subscription');
INSERT INTO "auth_permission" VALUES(163,41,'delete_subscription','Can delete subscription');
INSERT INTO "auth_permission" VALUES(164,41,'view_subscription','Can view subscription');
INSERT INTO "auth_permission" VALUES(165,42,'add_alert','Can add alert');
INSERT INTO "auth_permission" VALUES(166,42,'change_alert','Can change alert');
INSERT INTO "auth_permission" VALUES(167,42,'delete_alert','Can delete alert');
INSERT INTO "auth_permission" VALUES(168,42,'view_alert','Can view alert');
INSERT INTO "auth_permission" VALUES(169,43,'add_threshold','Can add threshold');
INSERT INTO "auth_permission" VALUES(170,43,'change_threshold','Can change threshold');
INSERT INTO "auth_permission" VALUES(171,43,'delete_threshold','Can delete threshold');
INSERT INTO "auth_permission" VALUES(172,43,'view_threshold','Can view threshold');
INSERT INTO "auth_permission" VALUES(173,44,'add_webhook','Can add webhook');
INSERT INTO "auth_permission" VALUES(174,44,'change_webhook','Can change webhook');
INSERT INTO "auth_permission" VALUES(175,44,'delete_webhook','Can delete webhook');
INSERT INTO "auth_permission" VALUES(176,44,'view_webhook','Can view webhook');
INSERT INTO "auth_permission" VALUES(177,45,'add_post','Can add post');
INSERT INTO "auth_permission" VALUES(178,45,'change_post','Can change post');
INSERT INTO "auth_permission" VALUES(179,45,'delete_post','Can delete post');
INSERT INTO "auth_permission" VALUES(180,45,'view_post','Can view post');
INSERT INTO "auth_permission" VALUES(181,46,'add_rule','Can add rule');
INSERT INTO "auth_permission" VALUES(182,46,'change_rule','Can change rule');
INSERT INTO "auth_permission" VALUES(183,46,'delete_rule','Can delete rule');
INSERT INTO "auth_permission" VALUES(184,46,'view_rule','Can view rule');
INSERT INTO "auth_permission" VALUES(185,47,'add_topup','Can add top up');
INSERT INTO "auth_permission" VALUES(186,47,'change_topup','Can change top up');
INSERT INTO "auth_permission" VALUES(187,47,'delete_topup','Can delete top up');
INSERT INTO "auth_permission" VALUES(188,47,'view_topup','Can view top up');
INSERT INTO "auth_permission" VALUES(189,48,'add_draft','Can add draft');
INSERT INTO "auth_permission" VALUES(190,48,'change_draft','Can change draft');
INSERT INTO "auth_permission" VALUES(191,48,'delete_draft','Can delete draft');
INSERT INTO "auth_permission" VALUES(192,48,'view_draft','Can view draft');
INSERT INTO "auth_permission" VALUES(193,49,'add_thinning','Can add thinning');
INSERT INTO "auth_permission" VALUES(194,49,'change_thinning','Can change thinning');
INSERT INTO "auth_permission" VALUES(195,49,'delete_thinning','Can delete thinning');
INSERT INTO "auth_permission" VALUES(196,49,'view_thinning','Can view thinning');
INSERT INTO "auth_permission" VALUES(197,50,'add_closing','Can add closing');
INSERT INTO "auth_permission" VALUES(198,50,'change_closing','Can change closing');
INSERT INTO "auth_permission" VALUES(199,50,'delete_closing','Can delete closing');
INSERT INTO "auth_permission" VALUES(200,50,'view_closing','Can view closing');
INSERT INTO "auth_permission" VALUES(201,51,'add_cutoff','Can add cutoff');
INSERT INTO "auth_permission" VALUES(202,51,'change_cutoff','Can change cutoff');
INSERT INTO "auth_permission" VALUES(203,51,'delete_cutoff','Can delete cutoff');
INSERT INTO "auth_permission" VALUES(204,51,'view_cutoff','Can view cutoff');
INSERT INTO "auth_permission" VALUES(205,52,'add_ledgeraccount','Can add ledger account');
INSERT INTO "auth_permission" VALUES(206,52,'change_ledgeraccount','Can change ledger account');
INSERT INTO "auth_permission" VALUES(207,52,'delete_ledgeraccount','Can delete ledger account');
INSERT INTO "auth_permission" VALUES(208,52,'view_ledgeraccount','Can view ledger account');
INSERT INTO "auth_permission" VALUES(209,53,'add_line','Can add line');
INSERT INTO "auth_permission" VALUES(210,53,'change_line','Can change line');
INSERT INTO "auth_permission" VALUES(211,53,'delete_line','Can delete line');
INSERT INTO "auth_permission" VALUES(212,53,'view_line','Can view line');
INSERT INTO "auth_permission" VALUES(213,54,'add_reading','Can add reading');
INSERT INTO "auth_permission" VALUES(214,54,'change_reading','Can change reading');
INSERT INTO "auth_permission" VALUES(215,54,'delete_reading','Can delete reading');
INSERT INTO "auth_permission" VALUES(216,54,'view_reading','Can view reading');
INSERT INTO "auth_permission" VALUES(217,55,'add_subtotal','Can add subtotal');
INSERT INTO "auth_permission" VALUES(218,55,'change_subtotal','Can change subtotal');
INSERT INTO "auth_permission" VALUES(219,55,'delete_subtotal','Can delete subtotal');
INSERT INTO "auth_permission" VALUES(220,55,'view_subtotal','Can view subtotal');
INSERT INTO "auth_permission" VALUES(221,56,'add_lostclosing','Can add lost closing');
INSERT INTO "auth_permission" VALUES(222,56,'change_lostclosing','Can change lost closing');
INSERT INTO "auth_permission" VALUES(223,56,'delete_lostclosing','Can delete lost closing');
INSERT INTO "auth_permission" VALUES(224,56,'view_lostclosing','Can view lost closing');
INSERT INTO "auth_permission" VALUES(225,57,'add_opening','Can add opening');
INSERT INTO "auth_permission" VALUES(226,57,'change_opening','Can change opening');
INSERT INTO "auth_permission" VALUES(227,57,'delete_opening','Can delete opening');
INSERT INTO "auth_permission" VALUES(228,57,'view_opening','Can view opening');
INSERT INTO "auth_permission" VALUES(229,58,'add_valueaddrule','Can add treatment of value add');
INSERT INTO "auth_permission" VALUES(230,58,'change_valueaddrule','Can change treatment of value add');
INSERT INTO "auth_permission" VALUES(231,58,'delete_valueaddrule','Can delete treatment of value add');
INSERT INTO "auth_permission" VALUES(232,58,'view_valueaddrule','Can view treatment of value add');
INSERT INTO "auth_permission" VALUES(233,59,'add_closingjob','Can add closing job');
INSERT INTO "auth_permission" VALUES(234,59,'change_closingjob','Can change closing job');
INSERT INTO "auth_permission" VALUES(235,59,'delete_closingjob','Can delete closing job');
INSERT INTO "auth_permission" VALUES(236,59,'view_closingjob','Can view closing job');
INSERT INTO "auth_permission" VALUES(237,60,'add_relabelling','Can add relabelling');
INSERT INTO "auth_permission" VALUES(238,60,'change_relabelling','Can change relabelling');
INSERT INTO "auth_permission" VALUES(239,60,'delete_relabelling','Can delete relabelling');
INSERT INTO "auth_permission" VALUES(240,60,'view_relabelling','Can view relabelling');
INSERT INTO "auth_permission" VALUES(241,61,'add_termsrule','Can add terms');
INSERT INTO "auth_permission" VALUES(242,61,'change_termsrule','Can change terms');
INSERT INTO "auth_permission" VALUES(243,61,'delete_termsrule','Can delete terms');
INSERT INTO "auth_permission" VALUES(244,61,'view_termsrule','Can view terms');
INSERT INTO "auth_permission" VALUES(245,62,'add_tieout','Can add tie out');
INSERT INTO "auth_permission" VALUES(246,62,'change_tieout','Can change tie out');
INSERT INTO "auth_permission" VALUES(247,62,'delete_tieout','Can delete tie out');
INSERT INTO "auth_permission" VALUES(248,62,'view_tieout','Can view tie out');
INSERT INTO "auth_permission" VALUES(249,63,'add_coding','Can add coding');
INSERT INTO "auth_permission" VALUES(250,63,'change_coding','Can change coding');
INSERT INTO "auth_permission" VALUES(251,63,'delete_coding','Can delete coding');
INSERT INTO "auth_permission" VALUES(252,63,'view_coding','Can view coding');
INSERT INTO "auth_permission" VALUES(253,64,'add_leftover','Can add leftover');
INSERT INTO "auth_permission" VALUES(254,64,'change_leftover','Can change leftover');
INSERT INTO "auth_permission" VALUES(255,64,'delete_leftover','Can delete leftover');
INSERT INTO "auth_permission" VALUES(256,64,'view_leftover','Can view leftover');
INSERT INTO "auth_permission" VALUES(257,65,'add_posting','Can add posting');
INSERT INTO "auth_permission" VALUES(258,65,'change_posting','Can change posting');
INSERT INTO "auth_permission" VALUES(259,65,'delete_posting','Can delete posting');
INSERT INTO "auth_permission" VALUES(260,65,'view_posting','Can view posting');
INSERT INTO "auth_permission" VALUES(261,66,'add_reported','Can add reported');
INSERT INTO "auth_permission" VALUES(262,66,'change_reported','Can change reported');
INSERT INTO "auth_permission" VALUES(263,66,'delete_reported','Can delete reported');
INSERT INTO "auth_permission" VALUES(264,66,'view_reported','Can view reported');
INSERT INTO "auth_permission" VALUES(265,67,'add_customer','Can add customer');
INSERT INTO "auth_permission" VALUES(266,67,'change_customer','Can change customer');
INSERT INTO "auth_permission" VALUES(267,67,'delete_customer','Can delete customer');
INSERT INTO "auth_permission" VALUES(268,67,'view_customer','Can view customer');
INSERT INTO "auth_permission" VALUES(269,68,'add_handover','Can add handover');
INSERT INTO "auth_permission" VALUES(270,68,'change_handover','Can change handover');
INSERT INTO "auth_permission" VALUES(271,68,'delete_handover','Can delete handover');
INSERT INTO "auth_permission" VALUES(272,68,'view_handover','Can view handover');
INSERT INTO "auth_permission" VALUES(273,69,'add_layout','Can add journal layout');
INSERT INTO "auth_permission" VALUES(274,69,'change_layout','Can change journal layout');
INSERT INTO "auth_permission" VALUES(275,69,'delete_layout','Can delete journal layout');
INSERT INTO "auth_permission" VALUES(276,69,'view_layout','Can view journal layout');
INSERT INTO "auth_permission" VALUES(277,70,'add_billinglayout','Can add billing layout');
INSERT INTO "auth_permission" VALUES(278,70,'change_billinglayout','Can change billing layout');
INSERT INTO "auth_permission" VALUES(279,70,'delete_billinglayout','Can delete billing layout');
INSERT INTO "auth_permission" VALUES(280,70,'view_billinglayout','Can view billing layout');
INSERT INTO "auth_permission" VALUES(281,71,'add_contacts','Can add contacts');
INSERT INTO "auth_permission" VALUES(282,71,'change_contacts','Can change contacts');
INSERT INTO "auth_permission" VALUES(283,71,'delete_contacts','Can delete contacts');
INSERT INTO "auth_permission" VALUES(284,71,'view_contacts','Can view contacts');
INSERT INTO "auth_permission" VALUES(285,72,'add_draft','Can add draft');
INSERT INTO "auth_permission" VALUES(286,72,'change_draft','Can change draft');
INSERT INTO "auth_permission" VALUES(287,72,'delete_draft','Can delete draft');
INSERT INTO "auth_permission" VALUES(288,72,'view_draft','Can view draft');
INSERT INTO "auth_permission" VALUES(289,73,'add_letterhead','Can add letterhead');
INSERT INTO "auth_permission" VALUES(290,73,'change_letterhead','Can change letterhead');
INSERT INTO "auth_permission" VALUES(291,73,'delete_letterhead','Can delete letterhead');
INSERT INTO "auth_permission" VALUES(292,73,'view_letterhead','Can view letterhead');
INSERT INTO "auth_permission" VALUES(293,74,'add_loss','Can add loss');
INSERT INTO "auth_permission" VALUES(294,74,'change_loss','Can change loss');
INSERT INTO "auth_permission" VALUES(295,74,'delete_loss','Can delete loss');
INSERT INTO "auth_permission" VALUES(296,74,'view_loss','Can view loss');
INSERT INTO "auth_permission" VALUES(297,75,'add_reconciliation','Can add reconciliation');
INSERT INTO "auth_permission" VALUES(298,75,'change_reconciliation','Can change reconciliation');
INSERT INTO "auth_permission" VALUES(299,75,'delete_reconciliation','Can delete reconciliation');
INSERT INTO "auth_permission" VALUES(300,75,'view_reconciliation','Can view reconciliation');
INSERT INTO "auth_permission" VALUES(301,76,'add_acceptance','Can add acceptance');
INSERT INTO "auth_permission" VALUES(302,76,'change_acceptance','Can change acceptance');
INSERT INTO "auth_permission" VALUES(303,76,'delete_acceptance','Can delete acceptance');
INSERT INTO "auth_permission" VALUES(304,76,'view_acceptance','Can view acceptance');
INSERT INTO "auth_permission" VALUES(305,77,'add_drafttotal','Can add draft total');
INSERT INTO "auth_permission" VALUES(306,77,'change_drafttotal','Can change draft total');
INSERT INTO "auth_permission" VALUES(307,77,'delete_drafttotal','Can delete draft total');
INSERT INTO "auth_permission" VALUES(308,77,'view_drafttotal','Can view draft total');
INSERT INTO "auth_permission" VALUES(309,78,'add_feetotal','Can add fee total');
INSERT INTO "auth_permission" VALUES(310,78,'change_feetotal','Can change fee total');
INSERT INTO "auth_permission" VALUES(311,78,'delete_feetotal','Can delete fee total');
INSERT INTO "auth_permission" VALUES(312,78,'view_feetotal','Can view fee total');
INSERT INTO "auth_permission" VALUES(313,79,'add_formula','Can add formula');
INSERT INTO "auth_permission" VALUES(314,79,'change_formula','Can change formula');
INSERT INTO "auth_permission" VALUES(315,79,'delete_formula','Can delete formula');
INSERT INTO "auth_permission" VALUES(316,79,'view_formula','Can view formula');
INSERT INTO "auth_permission" VALUES(317,80,'add_keptformula','Can add kept formula');
INSERT INTO "auth_permission" VALUES(318,80,'change_keptformula','Can change kept formula');
INSERT INTO "auth_permission" VALUES(319,80,'delete_keptformula','Can delete kept formula');
INSERT INTO "auth_permission" VALUES(320,80,'view_keptformula','Can view kept formula');
INSERT INTO "auth_permission" VALUES(321,81,'add_release','Can add release');
INSERT INTO "auth_permission" VALUES(322,81,'change_release','Can change release');
INSERT INTO "auth_permission" VALUES(323,81,'delete_release','Can delete release');
INSERT INTO "auth_permission" VALUES(324,81,'view_release','Can view release');
INSERT INTO "auth_permission" VALUES(325,82,'add_covered','Can add covered');
INSERT INTO "auth_permission" VALUES(326,82,'change_covered','Can change covered');
INSERT INTO "auth_permission" VALUES(327,82,'delete_covered','Can delete covered');
INSERT INTO "auth_permission" VALUES(328,82,'view_covered','Can view covered');
INSERT INTO "auth_permission" VALUES(329,83,'add_releasehandover','Can add release handover');
INSERT INTO "auth_permission" VALUES(330,83,'change_releasehandover','Can change release handover');
INSERT INTO "auth_permission" VALUES(331,83,'delete_releasehandover','Can delete release handover');
INSERT INTO "auth_permission" VALUES(332,83,'view_releasehandover','Can view release handover');
INSERT INTO "auth_permission" VALUES(333,84,'add_report','Can add report');
INSERT INTO "auth_permission" VALUES(334,84,'change_report','Can change report');
INSERT INTO "auth_permission" VALUES(335,84,'delete_report','Can delete report');
INSERT INTO "auth_permission" VALUES(336,84,'view_report','Can view report');
INSERT INTO "auth_permission" VALUES(337,85,'add_piece','Can add piece');
INSERT INTO "auth_permission" VALUES(338,85,'change_piece','Can change piece');
INSERT INTO "auth_permission" VALUES(339,85,'delete_piece','Can delete piece');
INSERT INTO "auth_permission" VALUES(340,85,'view_piece','Can view piece');
INSERT INTO "auth_permission" VALUES(341,86,'add_tie','Can add tie');
INSERT INTO "auth_permission" VALUES(342,86,'change_tie','Can change tie');
INSERT INTO "auth_permission" VALUES(343,86,'delete_tie','Can delete tie');
INSERT INTO "auth_permission" VALUES(344,86,'view_tie','Can view tie');
INSERT INTO "auth_permission" VALUES(345,87,'add_total','Can add total');
INSERT INTO "auth_permission" VALUES(346,87,'change_total','Can change total');
INSERT INTO "auth_permission" VALUES(347,87,'delete_total','Can delete total');
INSERT INTO "auth_permission" VALUES(348,87,'view_total','Can view total');
INSERT INTO "auth_permission" VALUES(349,88,'add_row','Can add row');
INSERT INTO "auth_permission" VALUES(350,88,'change_row','Can change row');
INSERT INTO "auth_permission" VALUES(351,88,'delete_row','Can delete row');
INSERT INTO "auth_permission" VALUES(352,88,'view_row','Can view row');
INSERT INTO "auth_permission" VALUES(353,89,'add_withdrawal','Can add withdrawal');
INSERT INTO "auth_permission" VALUES(354,89,'change_withdrawal','Can change withdrawal');
INSERT INTO "auth_permission" VALUES(355,89,'delete_withdrawal','Can delete withdrawal');
INSERT INTO "auth_permission" VALUES(356,89,'view_withdrawal','Can view withdrawal');
INSERT INTO "auth_permission" VALUES(357,90,'add_draftline','Can add draft line');
INSERT INTO "auth_permission" VALUES(358,90,'change_draftline','Can change draft line');
INSERT INTO "auth_permission" VALUES(359,90,'delete_draftline','Can delete draft line');
INSERT INTO "auth_permission" VALUES(360,90,'view_draftline','Can view draft line');
INSERT INTO "auth_permission" VALUES(361,91,'add_edition','Can add edition');
INSERT INTO "auth_permission" VALUES(362,91,'change_edition','Can change edition');
INSERT INTO "auth_permission" VALUES(363,91,'delete_edition','Can delete edition');
INSERT INTO "auth_permission" VALUES(364,91,'view_edition','Can view edition');
INSERT INTO "auth_permission" VALUES(365,92,'add_releasedline','Can add released line');
INSERT INTO "auth_permission" VALUES(366,92,'change_releasedline','Can change released line');
INSERT INTO "auth_permission" VALUES(367,92,'delete_releasedline','Can delete released line');
INSERT INTO "auth_permission" VALUES(368,92,'view_releasedline','Can view released line');
INSERT INTO "auth_permission" VALUES(369,93,'add_fetch','Can add fetch');
INSERT INTO "auth_permission" VALUES(370,93,'change_fetch','Can change fetch');
INSERT INTO "auth_permission" VALUES(371,93,'delete_fetch','Can delete fetch');
INSERT INTO "auth_permission" VALUES(372,93,'view_fetch','Can view fetch');
INSERT INTO "auth_permission" VALUES(373,94,'add_difference','Can add difference');
INSERT INTO "auth_permission" VALUES(374,94,'change_difference','Can change difference');
INSERT INTO "auth_permission" VALUES(375,94,'delete_difference','Can delete difference');
INSERT INTO "auth_permission" VALUES(376,94,'view_difference','Can view difference');
INSERT INTO "auth_permission" VALUES(377,95,'add_versioncomparison','Can add version comparison');
INSERT INTO "auth_permission" VALUES(378,95,'change_versioncomparison','Can change version comparison');
INSERT INTO "auth_permission" VALUES(379,95,'delete_versioncomparison','Can delete version comparison');
INSERT INTO "auth_permission" VALUES(380,95,'view_versioncomparison','Can view version comparison');
INSERT INTO "auth_permission" VALUES(381,96,'add_accountfees','Can add account fees');
INSERT INTO "auth_permission" VALUES(382,96,'change_accountfees','Can change account fees');
INSERT INTO "auth_permission" VALUES(383,96,'delete_accountfees','Can delete account fees');
INSERT INTO "auth_permission" VALUES(384,96,'view_accountfees','Can view account fees');
INSERT INTO "auth_permission" VALUES(385,97,'add_logentry','Can add log entry');
INSERT INTO "auth_permission" VALUES(386,97,'change_logentry','Can change log entry');
INSERT INTO "auth_permission" VALUES(387,97,'delete_logentry','Can delete log entry');
INSERT INTO "auth_permission" VALUES(388,97,'view_logentry','Can view log entry');
INSERT INTO "auth_permission" VALUES(389,98,'add_permission','Can add permission');
INSERT INTO "auth_permission" VALUES(390,98,'change_permission','Can change permission');
INSERT INTO "auth_permission" VALUES(391,98,'delete_permission','Can delete permission');
INSERT INTO "auth_permission" VALUES(392,98,'view_permission','Can view permission');
INSERT INTO "auth_permission" VALUES(393,99,'add_group','Can add group');
INSERT INTO "auth_permission" VALUES(394,99,'change_group','Can change group');
INSERT INTO "auth_permission" VALUES(395,99,'delete_group','Can delete group');
INSERT INTO "auth_permission" VALUES(396,99,'view_group','Can view group');
INSERT INTO "auth_permission" VALUES(397,100,'add_contenttype','Can add content type');
INSERT INTO "auth_permission" VALUES(398,100,'change_contenttype','Can change content type');
INSERT INTO "auth_permission" VALUES(399,100,'delete_contenttype','Can delete content type');
INSERT INTO "auth_permission" VALUES(400,100,'view_contenttype','Can view content type');
INSERT INTO "auth_permission" VALUES(401,101,'add_session','Can add session');
INSERT INTO "auth_permission" VALUES(402,101,'change_session','Can change session');
INSERT INTO "auth_permission" VALUES(403,101,'delete_session','Can delete session');
INSERT INTO "auth_permission" VALUES(404,101,'view_session','Can view session');
INSERT INTO "auth_permission" VALUES(405,102,'add_emailaddress','Can add email address');
INSERT INTO "auth_permission" VALUES(406,102,'change_emailaddress','Can change email address');
INSERT INTO "auth_permission" VALUES(407,102,'delete_emailaddress','Can delete email address');
INSERT INTO "auth_permission" VALUES(408,102,'view_emailaddress','Can view email address');
INSERT INTO "auth_permission" VALUES(409,103,'add_emailconfirmation','Can add email confirmation');
INSERT INTO "auth_permission" VALUES(410,103,'change_emailconfirmation','Can change email confirmation');
INSERT INTO "auth_permission" VALUES(411,103,'delete_emailconfirmation','Can delete email confirmation');
INSERT INTO "auth_permission" VALUES(412,103,'view_emailconfirmation','Can view email confirmation');
INSERT INTO "auth_permission" VALUES(413,104,'add_authenticator','Can add authenticator');
INSERT INTO "auth_permission" VALUES(414,104,'change_authenticator','Can change authenticator');
INSERT INTO "auth_permission" VALUES(415,104,'delete_authenticator','Can delete authenticator');
INSERT INTO "auth_permission" VALUES(416,104,'view_authenticator','Can view authenticator');
INSERT INTO "auth_permission" VALUES(417,105,'add_socialaccount','Can add social account');
INSERT INTO "auth_permission" VALUES(418,105,'change_socialaccount','Can change social account');
INSERT INTO "auth_permission" VALUES(419,105,'delete_socialaccount','Can delete social account');
INSERT INTO "auth_permission" VALUES(420,105,'view_socialaccount','Can view social account');
INSERT INTO "auth_permission" VALUES(421,106,'add_socialapp','Can add social application');
INSERT INTO "auth_permission" VALUES(422,106,'change_socialapp','Can change social application');
INSERT INTO "auth_permission" VALUES(423,106,'delete_socialapp','Can delete social application');
INSERT INTO "auth_permission" VALUES(424,106,'view_socialapp','Can view social application');
INSERT INTO "auth_permission" VALUES(425,107,'add_socialtoken','Can add social application token');
INSERT INTO "auth_permission" VALUES(426,107,'change_socialtoken','Can change social application token');
INSERT INTO "auth_permission" VALUES(427,107,'delete_socialtoken','Can delete social application token');
INSERT INTO "auth_permission" VALUES(428,107,'view_socialtoken','Can view social application token');
CREATE TABLE "balances_balance" ("id" varchar(64) NOT NULL PRIMARY KEY, "revision" integer unsigned NOT NULL CHECK ("revision" >= 0), "first_seen_at" datetime NOT NULL, "gone_at" datetime NULL, "name" text NOT NULL, "po_number" text NOT NULL, "criteo_po_number" text NOT NULL, "retailer_id" text NOT NULL, "memo" text NOT NULL, "currency" varchar(3) NOT NULL, "deposited" bigint NULL, "spent" bigint NOT NULL, "remaining" bigint NULL, "start_date" date NOT NULL, "end_date" date NULL, "status" text NOT NULL, "standing" varchar(16) NOT NULL, "spend_type" text NOT NULL, "billing" text NOT NULL, "created_at" datetime NULL, "updated_at" datetime NULL, "search_text" text NOT NULL, "spent_moved_at" datetime NULL, "watched_from" datetime NULL, "history_loaded" bool NOT NULL, "history_awaited_since" datetime NULL, "history_gap" bigint NOT NULL, "mapping_known" bool NOT NULL, "mapping_hint" varchar(16) NOT NULL, "daily_spend" bigint NULL, "weekday_percents" text NOT NULL CHECK ((JSON_VALID("weekday_percents") OR "weekday_percents" IS NULL)), "days_averaged" smallint unsigned NOT NULL CHECK ("days_averaged" >= 0), "runs_out_on" date NULL, "days_left" smallint unsigned NULL CHECK ("days_left" >= 0), "account_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "uncapped_has_no_remainder" CHECK ((("deposited" IS NULL AND "remaining" IS NULL) OR ("deposited" IS NOT NULL AND "remaining" IS NOT NULL))));
INSERT INTO "balances_balance" VALUES('5145823292899356485',10,'2026-12-24 18:54:11.254832',NULL,'Always-on search','PO-1','','','Top-up FP-NFKTCP2R9S','USD',2204620000,1541773000,662847000,'2026-07-07',NULL,'active','active','onsite','bill_by_retailer','2026-07-07 13:57:56','2026-12-24 18:54:17','always-on search
po-1
5145823292899356485
alderwick coffee
235951006097486909
top-up ',NULL,'2026-12-24 18:52:11.254555',1,NULL,0,1,'43a69f139cd662b5',9234500,'[85, 85, 86, 94, 107, 123, 120]',80,'2027-03-06',72,'235951006097486909');
INSERT INTO "balances_balance" VALUES('4501332431411006491',0,'2026-12-24 18:54:11.254919',NULL,'Invoiced monthly','PO-75444','','','','USD',NULL,2604948800,NULL,'2026-07-09',NULL,'active','active','onsite','bill_by_retailer','2026-07-09 17:41:02','2026-07-09 17:41:02','invoiced monthly
po-75444
4501332431411006491
alderwick coffee
235951006097486909',NULL,'2026-12-24 18:52:11.254534',1,NULL,0,1,'503690f72beaafa0',15550800,'[85, 84, 87, 93, 107, 123, 120]',84,NULL,NULL,'235951006097486909');
INSERT INTO "balances_balance" VALUES('662460430631906957',0,'2026-12-24 18:54:11.254939',NULL,'Network budget','PO-67749','CR-3638','','Prepayment received','USD',578000000,445575000,132425000,'2026-07-30',NULL,'active','active','onsite','bill_by_criteo','2026-07-30 14:49:12','2026-11-27 14:26:58','network budget
po-67749
cr-3638
662460430631906957
alderwick coffee
235951006097486909
prepayment received',NULL,'2026-12-24 18:52:11.254552',1,NULL,0,1,'ea944f9da6f8e9ca',3020300,'[85, 84, 86, 93, 107, 124, 121]',84,'2027-02-06',44,'235951006097486909');
INSERT INTO "balances_balance" VALUES('598946455529751181',0,'2026-12-24 18:54:11.254956',NULL,'Joint business plan, Alderwick Coffee','PO-76200','CR-2310','4817','Prepayment received','USD',1584000000,1276573400,307426600,'2026-08-07',NULL,'active','active','onsite','not_applicable','2026-08-07 16:44:23','2026-12-05 15:17:27','joint business plan, alderwick coffee
po-76200
cr-2310
598946455529751181
alderwick coffee
235951006097486909
prepayment received',NULL,'2026-12-24 18:52:11.254549',1,NULL,0,1,'75065cb216d1940a',9205700,'[85, 83, 87, 94, 107, 124, 121]',71,'2027-01-26',33,'235951006097486909');
INSERT INTO "balances_balance" VALUES('24151560559444937093',0,'2026-12-24 18:54:11.254972',NULL,'January launch','PO-53601','','','','USD',122000000,0,122000000,'2027-01-28','2027-03-11','scheduled','scheduled','onsite','bill_by_retailer','2026-12-12 14:16:52','2026-12-20 17:41:19','january launch
po-53601
24151560559444937093
alderwick coffee
235951006097486909',NULL,'2026-12-24 18:52:11.254596',1,NULL,0,1,'aec3831273c394e9',NULL,'[]',0,NULL,NULL,'235951006097486909');
INSERT INTO "balances_balance" VALUES('21848239804822359221',2,'2026-12-24 18:54:11.293202',NULL,'Sponsored products','PO-29763','','','Prepayment received','USD',1658400000,1623461800,34938200,'2026-06-30',NULL,'active','active','onsite','bill_by_retailer','2026-06-30 14:19:52','2026-12-24 18:54:17','sponsored products
po-29763
21848239804822359221
brightmoor pet foods
9451097578730914463
prepayment received',NULL,'2026-12-24 18:52:11.292961',1,NULL,0,1,'975d9d02569f18c2',9500600,'[85, 83, 87, 94, 108, 124, 119]',80,'2026-12-27',3,'9451097578730914463');
INSERT INTO "balances_balance" VALUES('239376633535544753',0,'2026-12-24 18:54:11.293293',NULL,'August promotion','PO-80598','','','Unspent funds returned','USD',130337700,130337700,0,'2026-08-19','2026-09-30','ended','ended','onsite','bill_by_retailer','2026-08-11 13:51:23','2026-10-06 18:00:38','august promotion
po-80598
239376633535544753
brightmoor pet foods
9451097578730914463
unspent funds returned',NULL,'2026-12-24 18:52:11.292926',1,NULL,0,1,'02743129ad76cd06',NULL,'[]',0,NULL,NULL,'9451097578730914463');
INSERT INTO "balances_balance" VALUES('96906148891870564175',2,'2026-12-24 18:54:11.293324',NULL,'Brand awareness','PO-60776','','','Payment 4711 FP-VH8R88WKB9','USD',563111100,304696600,258414500,'2026-10-15','2027-01-07','active','active','offsite','bill_by_retailer','2026-10-15 13:37:20','2026-12-24 18:54:16','brand awareness
po-60776
96906148891870564175
brightmoor pet foods
9451097578730914463
payment 4711 ',NULL,'2026-12-24 18:52:11.292955',1,NULL,0,1,'061934c0f603195f',4347700,'[84, 85, 87, 94, 108, 123, 118]',69,NULL,NULL,'9451097578730914463');
CREATE TABLE "balances_campaign" ("id" varchar(64) NOT NULL PRIMARY KEY, "revision" integer unsigned NOT NULL CHECK ("revision" >= 0), "first_seen_at" datetime NOT NULL, "gone_at" datetime NULL, "name" text NOT NULL, "status" text NOT NULL, "type" text NOT NULL, "retailer_id" text NOT NULL, "search_text" text NOT NULL, "account_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "balances_campaign" VALUES('88006894439558315573',0,'2026-12-24 18:54:11.375844',NULL,'Best sellers – Search','active','auction','','best sellers – search
88006894439558315573
alderwick coffee','235951006097486909');
INSERT INTO "balances_campaign" VALUES('465971457039397689',0,'2026-12-24 18:54:11.375896',NULL,'New range – Category pages','active','auction','','new range – category pages
465971457039397689
alderwick coffee','235951006097486909');
INSERT INTO "balances_campaign" VALUES('129337079153878755',0,'2026-12-24 18:54:11.375912',NULL,'Multipacks – Home page','active','auction','','multipacks – home page
129337079153878755
alderwick coffee','235951006097486909');
INSERT INTO "balances_campaign" VALUES('83215877045629947615',0,'2026-12-24 18:54:11.375927',NULL,'Premium line – Product pages','active','auction','4817','premium line – product pages
83215877045629947615
alderwick coffee','235951006097486909');
INSERT INTO "balances_campaign" VALUES('38179788936128706439',0,'2026-12-24 18:54:11.375942',NULL,'Essentials – Checkout','scheduled','auction','','essentials – checkout
38179788936128706439
alderwick coffee','235951006097486909');
INSERT INTO "balances_campaign" VALUES('5573060771682795503',0,'2026-12-24 18:54:11.375956',NULL,'Gift sets – Search','active','auction','','gift sets – search
5573060771682795503
alderwick coffee','235951006097486909');
INSERT INTO "balances_campaign" VALUES('34823791119288200249',0,'2026-12-24 18:54:11.375970',NULL,'Best sellers – Category pages','active','auction','','best sellers – category pages
34823791119288200249
alderwick coffee','235951006097486909');
INSERT INTO "balances_campaign" VALUES('79377240438472313001',0,'2026-12-24 18:54:11.375984',NULL,'New range – Home page','active','auction','','new range – home page
79377240438472313001
alderwick coffee','235951006097486909');
INSERT INTO "balances_campaign" VALUES('1198207564959156697',0,'2026-12-24 18:54:11.375998',NULL,'Multipacks – Product pages','inactive','auction','4817','multipacks – product pages
1198207564959156697
alderwick coffee','235951006097486909');
INSERT INTO "balances_campaign" VALUES('8655727968340787703',0,'2026-12-24 18:54:11.417639',NULL,'Best sellers – Search','active','auction','','best sellers – search
8655727968340787703
brightmoor pet foods','9451097578730914463');
INSERT INTO "balances_campaign" VALUES('52489649514935877109',0,'2026-12-24 18:54:11.417685',NULL,'New range – Category pages','ended','auction','','new range – category pages
52489649514935877109
brightmoor pet foods','9451097578730914463');
INSERT INTO "balances_campaign" VALUES('81619096452625865833',0,'2026-12-24 18:54:11.417701',NULL,'Multipacks – Home page','active','auction','','multipacks – home page
81619096452625865833
brightmoor pet foods','9451097578730914463');
INSERT INTO "balances_campaign" VALUES('37305368229302939479',0,'2026-12-24 18:54:11.417715',NULL,'Premium line – Product pages','active','auction','','premium line – product pages
37305368229302939479
brightmoor pet foods','9451097578730914463');
INSERT INTO "balances_campaign" VALUES('72798031291506929497',0,'2026-12-24 18:54:11.417729',NULL,'Essentials – Checkout','active','auction','','essentials – checkout
72798031291506929497
brightmoor pet foods','9451097578730914463');
INSERT INTO "balances_campaign" VALUES('90559215654864565913',0,'2026-12-24 18:54:11.417743',NULL,'Gift sets – Search','inactive','auction','','gift sets – search
90559215654864565913
brightmoor pet foods','9451097578730914463');
INSERT INTO "balances_campaign" VALUES('66935277768169261455',0,'2026-12-24 18:54:11.417757',NULL,'Best sellers – Category pages','active','auction','','best sellers – category pages
66935277768169261455
brightmoor pet foods','9451097578730914463');
INSERT INTO "balances_campaign" VALUES('72175169063716412857',0,'2026-12-24 18:54:11.417770',NULL,'New range – Home page','active','auction','','new range – home page
72175169063716412857
brightmoor pet foods','9451097578730914463');
CREATE TABLE "balances_historyentry" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "at" datetime NOT NULL, "type" text NOT NULL, "user" text NOT NULL, "memo" text NOT NULL, "previous" text NOT NULL, "current" text NOT NULL, "amount" bigint NULL, "unexplained" bool NOT NULL, "balance_id" varchar(64) NOT NULL REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED, "change_id" bigint NULL REFERENCES "changes_change" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "balances_historyentry" VALUES(1,'2026-07-07 13:57:56','balance_created','m.okafor','','','33200.00',332000000,0,'5145823292899356485',NULL);
INSERT INTO "balances_historyentry" VALUES(2,'2026-08-06 14:16:04','balance_added','m.okafor','Monthly top-up','33200.00','58700.00',255000000,0,'5145823292899356485',NULL);
INSERT INTO "balances_historyentry" VALUES(3,'2026-09-05 14:28:36','balance_added','m.okafor','Prepayment received','58700.00','90100.00',314000000,0,'5145823292899356485',NULL);
INSERT INTO "balances_historyentry" VALUES(4,'2026-10-05 17:32:47','balance_added','m.okafor','Prepayment received','90100.00','114700.00',246000000,0,'5145823292899356485',NULL);
INSERT INTO "balances_historyentry" VALUES(5,'2026-10-05 17:32:47','retailer_po_number','m.okafor','Prepayment received','PO-60938','PO-21308',NULL,0,'5145823292899356485',NULL);
INSERT INTO "balances_historyentry" VALUES(6,'2026-11-04 14:50:49','balance_added','m.okafor','Prepayment received','114700.00','135500.00',208000000,0,'5145823292899356485',NULL);
INSERT INTO "balances_historyentry" VALUES(7,'2026-12-04 14:35:24','balance_added','m.okafor','Top-up agreed with the brand','135500.00','199100.00',636000000,0,'5145823292899356485',NULL);
INSERT INTO "balances_historyentry" VALUES(8,'2026-07-09 17:41:02','balance_created','s.iyer','','','',NULL,0,'4501332431411006491',NULL);
INSERT INTO "balances_historyentry" VALUES(9,'2026-07-30 14:49:12','balance_created','a.marchetti','','','10900.00',109000000,0,'662460430631906957',NULL);
INSERT INTO "balances_historyentry" VALUES(10,'2026-08-29 17:58:24','balance_added','a.marchetti','Top-up agreed with the brand','10900.00','19500.00',86000000,0,'662460430631906957',NULL);
INSERT INTO "balances_historyentry" VALUES(11,'2026-09-28 14:59:27','balance_added','a.marchetti','Monthly top-up','19500.00','28600.00',91000000,0,'662460430631906957',NULL);
INSERT INTO "balances_historyentry" VALUES(12,'2026-10-28 17:29:22','balance_added','a.marchetti','Prepayment received','28600.00','38800.00',102000000,0,'662460430631906957',NULL);
INSERT INTO "balances_historyentry" VALUES(13,'2026-11-27 14:26:58','balance_added','a.marchetti','Prepayment received','38800.00','57800.00',190000000,0,'662460430631906957',NULL);
INSERT INTO "balances_historyentry" VALUES(14,'2026-08-07 16:44:23','balance_created','a.marchetti','','','32900.00',329000000,0,'598946455529751181',NULL);
INSERT INTO "balances_historyentry" VALUES(15,'2026-09-06 13:46:31','balance_added','a.marchetti','Monthly top-up','32900.00','62500.00',296000000,0,'598946455529751181',NULL);
INSERT INTO "balances_historyentry" VALUES(16,'2026-09-06 13:46:31','retailer_po_number','a.marchetti','Monthly top-up','PO-20990','PO-84670',NULL,0,'598946455529751181',NULL);
INSERT INTO "balances_historyentry" VALUES(17,'2026-10-06 13:37:27','balance_added','a.marchetti','Prepayment received','62500.00','86400.00',239000000,0,'598946455529751181',NULL);
INSERT INTO "balances_historyentry" VALUES(18,'2026-11-05 13:20:30','balance_added','a.marchetti','Monthly top-up','86400.00','113400.00',270000000,0,'598946455529751181',NULL);
INSERT INTO "balances_historyentry" VALUES(19,'2026-12-05 15:17:27','balance_added','a.marchetti','Prepayment received','113400.00','158400.00',450000000,0,'598946455529751181',NULL);
INSERT INTO "balances_historyentry" VALUES(20,'2026-12-05 15:17:27','retailer_po_number','a.marchetti','Prepayment received','PO-84670','PO-76200',NULL,0,'598946455529751181',NULL);
INSERT INTO "balances_historyentry" VALUES(21,'2026-12-12 14:16:52','balance_created','s.iyer','','','12200.00',122000000,0,'24151560559444937093',NULL);
INSERT INTO "balances_historyentry" VALUES(22,'2026-12-20 17:41:19','start_date','l.brandt','','2027-01-21','2027-01-28',NULL,0,'24151560559444937093',NULL);
INSERT INTO "balances_historyentry" VALUES(23,'2026-06-30 14:19:52','balance_created','l.brandt','','','34200.00',342000000,0,'21848239804822359221',NULL);
INSERT INTO "balances_historyentry" VALUES(24,'2026-07-30 14:40:34','balance_added','l.brandt','Prepayment received','34200.00','60500.00',263000000,0,'21848239804822359221',NULL);
INSERT INTO "balances_historyentry" VALUES(25,'2026-08-29 13:58:43','balance_added','l.brandt','Prepayment received','60500.00','82400.00',219000000,0,'21848239804822359221',NULL);
INSERT INTO "balances_historyentry" VALUES(26,'2026-09-28 18:31:07','balance_added','l.brandt','Monthly top-up','82400.00','108100.00',257000000,0,'21848239804822359221',NULL);
INSERT INTO "balances_historyentry" VALUES(27,'2026-10-28 16:19:40','balance_added','l.brandt','Prepayment received','108100.00','140400.00',323000000,0,'21848239804822359221',NULL);
INSERT INTO "balances_historyentry" VALUES(28,'2026-11-27 13:52:29','balance_added','l.brandt','Prepayment received','140400.00','165800.00',254000000,0,'21848239804822359221',NULL);
INSERT INTO "balances_historyentry" VALUES(29,'2026-08-11 13:51:23','balance_created','m.okafor','','','15900.00',159000000,0,'239376633535544753',NULL);
INSERT INTO "balances_historyentry" VALUES(30,'2026-10-06 18:00:38','balance_removed','s.iyer','Unspent funds returned','15900.00','13033.77',-28662300,0,'239376633535544753',NULL);
INSERT INTO "balances_historyentry" VALUES(31,'2026-10-15 13:37:20','balance_created','t.nakamura','','','56300.00',563000000,0,'96906148891870564175',NULL);
INSERT INTO "balances_historyentry" VALUES(32,'2026-12-06 15:01:26','end_date','l.brandt','Flight extended','2026-12-14','2027-01-07',NULL,0,'96906148891870564175',NULL);
INSERT INTO "balances_historyentry" VALUES(33,'2026-12-24 18:54:16','balance_added','Finance Portal','Weekend boost (Criteo''s reply gets lost) FP-2VXBPH7Z4Z','199100.00','199600.00',5000000,0,'5145823292899356485',2);
INSERT INTO "balances_historyentry" VALUES(34,'2026-12-24 18:54:16','balance_added','r.ival','','199600.00','200037.00',4370000,0,'5145823292899356485',NULL);
INSERT INTO "balances_historyentry" VALUES(35,'2026-12-24 18:54:16','balance_added','Finance Portal','Make-good for a late start FP-MTJ735FV4D','200037.00','200337.00',3000000,0,'5145823292899356485',3);
INSERT INTO "balances_historyentry" VALUES(36,'2026-12-24 18:54:16','balance_added','Finance Portal','Payment 4711 FP-VH8R88WKB9','56300.00','56311.11',111100,0,'96906148891870564175',8);
INSERT INTO "balances_historyentry" VALUES(37,'2026-12-24 18:54:17','balance_added','Finance Portal','Café “launch” FP-SCBG3VP55S','200337.00','200462.00',1250000,0,'5145823292899356485',9);
INSERT INTO "balances_historyentry" VALUES(38,'2026-12-24 18:54:17','retailer_po_number','Finance Portal','','PO-21308','PO-1',NULL,0,'5145823292899356485',10);
INSERT INTO "balances_historyentry" VALUES(39,'2026-12-24 18:54:17','balance_added','Finance Portal','Top-up FP-NFKTCP2R9S','200462.00','220462.00',200000000,0,'5145823292899356485',12);
INSERT INTO "balances_historyentry" VALUES(40,'2026-12-24 18:54:17','balance_added','j.doe','','165800.00','165840.00',400000,0,'21848239804822359221',NULL);
CREATE TABLE "balances_mapping" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "balance_id" varchar(64) NOT NULL REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED, "campaign_id" varchar(64) NOT NULL, CONSTRAINT "mapped_once" UNIQUE ("balance_id", "campaign_id"));
INSERT INTO "balances_mapping" VALUES(1,'5145823292899356485','88006894439558315573');
INSERT INTO "balances_mapping" VALUES(2,'5145823292899356485','5573060771682795503');
INSERT INTO "balances_mapping" VALUES(3,'4501332431411006491','465971457039397689');
INSERT INTO "balances_mapping" VALUES(4,'4501332431411006491','34823791119288200249');
INSERT INTO "balances_mapping" VALUES(5,'662460430631906957','129337079153878755');
INSERT INTO "balances_mapping" VALUES(6,'662460430631906957','79377240438472313001');
INSERT INTO "balances_mapping" VALUES(7,'662460430631906957','34823791119288200249');
INSERT INTO "balances_mapping" VALUES(8,'598946455529751181','1198207564959156697');
INSERT INTO "balances_mapping" VALUES(9,'598946455529751181','83215877045629947615');
INSERT INTO "balances_mapping" VALUES(10,'24151560559444937093','38179788936128706439');
INSERT INTO "balances_mapping" VALUES(11,'21848239804822359221','8655727968340787703');
INSERT INTO "balances_mapping" VALUES(12,'21848239804822359221','90559215654864565913');
INSERT INTO "balances_mapping" VALUES(13,'21848239804822359221','72175169063716412857');
INSERT INTO "balances_mapping" VALUES(14,'21848239804822359221','37305368229302939479');
INSERT INTO "balances_mapping" VALUES(15,'239376633535544753','52489649514935877109');
INSERT INTO "balances_mapping" VALUES(16,'96906148891870564175','66935277768169261455');
INSERT INTO "balances_mapping" VALUES(17,'96906148891870564175','72175169063716412857');
INSERT INTO "balances_mapping" VALUES(18,'96906148891870564175','81619096452625865833');
INSERT INTO "balances_mapping" VALUES(19,'96906148891870564175','72798031291506929497');
CREATE TABLE "balances_observation" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "at" datetime NOT NULL, "spent" bigint NOT NULL, "deposited" bigint NULL, "balance_id" varchar(64) NOT NULL REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "balances_observation" VALUES(1,'2026-12-24 18:54:11.257399',1541773000,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(2,'2026-12-24 18:54:11.257399',2604948800,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(3,'2026-12-24 18:54:11.257399',445575000,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(4,'2026-12-24 18:54:11.257399',1276573400,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(5,'2026-12-24 18:54:11.257399',0,122000000,'24151560559444937093');
INSERT INTO "balances_observation" VALUES(6,'2026-12-24 18:54:11.295129',1623461800,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(7,'2026-12-24 18:54:11.295129',130337700,130337700,'239376633535544753');
INSERT INTO "balances_observation" VALUES(8,'2026-12-24 18:54:11.295129',304696600,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(9,'2026-09-01 04:00:00',511215300,587000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(10,'2026-09-02 04:00:00',518383800,587000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(11,'2026-09-03 04:00:00',526903000,587000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(12,'2026-09-04 04:00:00',535852100,587000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(13,'2026-09-05 04:00:00',545921700,587000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(14,'2026-09-06 04:00:00',556774100,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(15,'2026-09-07 04:00:00',567948900,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(16,'2026-09-08 04:00:00',576437500,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(17,'2026-09-09 04:00:00',584526900,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(18,'2026-09-10 04:00:00',592616400,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(19,'2026-09-11 04:00:00',601365900,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(20,'2026-09-12 04:00:00',611742500,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(21,'2026-09-13 04:00:00',623515900,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(22,'2026-09-14 04:00:00',635304700,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(23,'2026-09-15 04:00:00',643041100,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(24,'2026-09-16 04:00:00',651084500,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(25,'2026-09-17 04:00:00',658560000,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(26,'2026-09-18 04:00:00',667140600,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(27,'2026-09-19 04:00:00',676550200,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(28,'2026-09-20 04:00:00',687556100,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(29,'2026-09-21 04:00:00',698746300,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(30,'2026-09-22 04:00:00',707142700,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(31,'2026-09-23 04:00:00',714341900,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(32,'2026-09-24 04:00:00',722109000,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(33,'2026-09-25 04:00:00',730198400,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(34,'2026-09-26 04:00:00',739561900,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(35,'2026-09-27 04:00:00',751212600,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(36,'2026-09-28 04:00:00',762940000,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(37,'2026-09-29 04:00:00',771321100,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(38,'2026-09-30 04:00:00',778474200,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(39,'2026-10-01 04:00:00',786548300,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(40,'2026-10-02 04:00:00',795528000,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(41,'2026-10-03 04:00:00',805444100,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(42,'2026-10-04 04:00:00',816818500,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(43,'2026-10-05 04:00:00',828668700,901000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(44,'2026-10-06 04:00:00',837065000,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(45,'2026-10-07 04:00:00',845139100,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(46,'2026-10-08 04:00:00',853520200,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(47,'2026-10-09 04:00:00',861978100,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(48,'2026-10-10 04:00:00',871372300,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(49,'2026-10-11 04:00:00',883329900,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(50,'2026-10-12 04:00:00',893675800,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(51,'2026-10-13 04:00:00',901043800,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(52,'2026-10-14 04:00:00',908718800,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(53,'2026-10-15 04:00:00',915979400,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(54,'2026-10-16 04:00:00',925112600,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(55,'2026-10-17 04:00:00',935044100,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(56,'2026-10-18 04:00:00',946387700,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(57,'2026-10-19 04:00:00',957501100,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(58,'2026-10-20 04:00:00',964777000,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(59,'2026-10-21 04:00:00',972267800,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(60,'2026-10-22 04:00:00',980787100,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(61,'2026-10-23 04:00:00',989260300,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(62,'2026-10-24 04:00:00',998915400,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(63,'2026-10-25 04:00:00',1010136300,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(64,'2026-10-26 04:00:00',1021971100,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(65,'2026-10-27 04:00:00',1030106600,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(66,'2026-10-28 04:00:00',1037044800,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(67,'2026-10-29 04:00:00',1044382100,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(68,'2026-10-30 04:00:00',1053223700,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(69,'2026-10-31 04:00:00',1063738500,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(70,'2026-11-01 04:00:00',1075588700,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(71,'2026-11-02 05:00:00',1086602300,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(72,'2026-11-03 05:00:00',1094599700,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(73,'2026-11-04 05:00:00',1102773500,1147000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(74,'2026-11-05 05:00:00',1110548200,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(75,'2026-11-06 05:00:00',1118967700,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(76,'2026-11-07 05:00:00',1129532300,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(77,'2026-11-08 05:00:00',1141255900,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(78,'2026-11-09 05:00:00',1152764600,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(79,'2026-11-10 05:00:00',1160543200,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(80,'2026-11-11 05:00:00',1168889700,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(81,'2026-11-12 05:00:00',1177435800,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(82,'2026-11-13 05:00:00',1186235200,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(83,'2026-11-14 05:00:00',1196427600,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(84,'2026-11-15 05:00:00',1207472000,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(85,'2026-11-16 05:00:00',1218692800,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(86,'2026-11-17 05:00:00',1226782300,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(87,'2026-11-18 05:00:00',1234990700,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(88,'2026-11-19 05:00:00',1242734700,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(89,'2026-11-20 05:00:00',1251361400,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(90,'2026-11-21 05:00:00',1260974400,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(91,'2026-11-22 05:00:00',1272176000,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(92,'2026-11-23 05:00:00',1282713800,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(93,'2026-11-24 05:00:00',1289955200,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(94,'2026-11-25 05:00:00',1297588000,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(95,'2026-11-26 05:00:00',1305781000,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(96,'2026-11-27 05:00:00',1313839800,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(97,'2026-11-28 05:00:00',1323195600,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(98,'2026-11-29 05:00:00',1334232300,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(99,'2026-11-30 05:00:00',1344697100,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(100,'2026-12-01 05:00:00',1351823400,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(101,'2026-12-02 05:00:00',1355000000,1355000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(102,'2026-12-05 05:00:00',1361163000,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(103,'2026-12-06 05:00:00',1372057600,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(104,'2026-12-07 05:00:00',1383102000,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(105,'2026-12-08 05:00:00',1391571300,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(106,'2026-12-09 05:00:00',1399656900,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(107,'2026-12-10 05:00:00',1407765600,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(108,'2026-12-11 05:00:00',1416584200,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(109,'2026-12-12 05:00:00',1427022200,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(110,'2026-12-13 05:00:00',1438837800,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(111,'2026-12-14 05:00:00',1450419400,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(112,'2026-12-15 05:00:00',1458178800,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(113,'2026-12-16 05:00:00',1466183800,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(114,'2026-12-17 05:00:00',1473709200,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(115,'2026-12-18 05:00:00',1482316700,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(116,'2026-12-19 05:00:00',1491799200,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(117,'2026-12-20 05:00:00',1502839600,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(118,'2026-12-21 05:00:00',1513903200,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(119,'2026-12-22 05:00:00',1522234400,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(120,'2026-12-23 05:00:00',1529460400,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(121,'2026-12-24 05:00:00',1537235200,1991000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(122,'2026-09-01 04:00:00',834215100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(123,'2026-09-02 04:00:00',846222400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(124,'2026-09-03 04:00:00',859775600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(125,'2026-09-04 04:00:00',874849100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(126,'2026-09-05 04:00:00',891494400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(127,'2026-09-06 04:00:00',910587500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(128,'2026-09-07 04:00:00',930479400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(129,'2026-09-08 04:00:00',944573700,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(130,'2026-09-09 04:00:00',958127000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(131,'2026-09-10 04:00:00',972195600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(132,'2026-09-11 04:00:00',986393000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(133,'2026-09-12 04:00:00',1002162200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(134,'2026-09-13 04:00:00',1022234500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(135,'2026-09-14 04:00:00',1039601200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(136,'2026-09-15 04:00:00',1051969200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(137,'2026-09-16 04:00:00',1064852500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(138,'2026-09-17 04:00:00',1077040200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(139,'2026-09-18 04:00:00',1092371300,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(140,'2026-09-19 04:00:00',1109042400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(141,'2026-09-20 04:00:00',1128083900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(142,'2026-09-21 04:00:00',1146739000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(143,'2026-09-22 04:00:00',1158952400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(144,'2026-09-23 04:00:00',1171526500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(145,'2026-09-24 04:00:00',1185827000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(146,'2026-09-25 04:00:00',1200050200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(147,'2026-09-26 04:00:00',1216257500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(148,'2026-09-27 04:00:00',1235092900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(149,'2026-09-28 04:00:00',1254959000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(150,'2026-09-29 04:00:00',1268615300,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(151,'2026-09-30 04:00:00',1280261900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(152,'2026-10-01 04:00:00',1292578300,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(153,'2026-10-02 04:00:00',1307419900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(154,'2026-10-03 04:00:00',1325070100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(155,'2026-10-04 04:00:00',1344962000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(156,'2026-10-05 04:00:00',1362895600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(157,'2026-10-06 04:00:00',1376294200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(158,'2026-10-07 04:00:00',1390053600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(159,'2026-10-08 04:00:00',1403091600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(160,'2026-10-09 04:00:00',1417057100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(161,'2026-10-10 04:00:00',1434707300,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(162,'2026-10-11 04:00:00',1454315700,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(163,'2026-10-12 04:00:00',1473975700,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(164,'2026-10-13 04:00:00',1486987800,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(165,'2026-10-14 04:00:00',1500979100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(166,'2026-10-15 04:00:00',1515331200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(167,'2026-10-16 04:00:00',1529992400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(168,'2026-10-17 04:00:00',1547049900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(169,'2026-10-18 04:00:00',1565498900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(170,'2026-10-19 04:00:00',1584617700,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(171,'2026-10-20 04:00:00',1598171000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(172,'2026-10-21 04:00:00',1612007700,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(173,'2026-10-22 04:00:00',1624942600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(174,'2026-10-23 04:00:00',1639371900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(175,'2026-10-24 04:00:00',1655373000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(176,'2026-10-25 04:00:00',1674156900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(177,'2026-10-26 04:00:00',1692142000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(178,'2026-10-27 04:00:00',1704278100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(179,'2026-10-28 04:00:00',1717032600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(180,'2026-10-29 04:00:00',1730817800,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(181,'2026-10-30 04:00:00',1744268000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(182,'2026-10-31 04:00:00',1759831100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(183,'2026-11-01 04:00:00',1778331500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(184,'2026-11-02 05:00:00',1796690300,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(185,'2026-11-03 05:00:00',1808652500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(186,'2026-11-04 05:00:00',1820795000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(187,'2026-11-05 05:00:00',1835114800,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(188,'2026-11-06 05:00:00',1850220500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(189,'2026-11-07 05:00:00',1867175000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(190,'2026-11-08 05:00:00',1885462900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(191,'2026-11-09 05:00:00',1904002000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(192,'2026-11-10 05:00:00',1918218800,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(193,'2026-11-11 05:00:00',1931791400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(194,'2026-11-12 05:00:00',1945402600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(195,'2026-11-13 05:00:00',1960205600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(196,'2026-11-14 05:00:00',1977726900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(197,'2026-11-15 05:00:00',1997560800,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(198,'2026-11-16 05:00:00',2017001700,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(199,'2026-11-17 05:00:00',2030026800,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(200,'2026-11-18 05:00:00',2043464100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(201,'2026-11-19 05:00:00',2056096200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(202,'2026-11-20 05:00:00',2070544900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(203,'2026-11-21 05:00:00',2086462200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(204,'2026-11-22 05:00:00',2104994900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(205,'2026-11-23 05:00:00',2123566200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(206,'2026-11-24 05:00:00',2137551100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(207,'2026-11-25 05:00:00',2149680700,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(208,'2026-11-26 05:00:00',2162731600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(209,'2026-11-27 05:00:00',2176381500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(210,'2026-11-28 05:00:00',2192279500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(211,'2026-11-29 05:00:00',2211894400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(212,'2026-11-30 05:00:00',2231322400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(213,'2026-12-01 05:00:00',2245275100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(214,'2026-12-02 05:00:00',2257346800,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(215,'2026-12-03 05:00:00',2270964400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(216,'2026-12-04 05:00:00',2286095900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(217,'2026-12-05 05:00:00',2302844300,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(218,'2026-12-06 05:00:00',2322034000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(219,'2026-12-07 05:00:00',2341642400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(220,'2026-12-08 05:00:00',2355704600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(221,'2026-12-09 05:00:00',2369283600,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(222,'2026-12-10 05:00:00',2383352200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(223,'2026-12-11 05:00:00',2397581800,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(224,'2026-12-12 05:00:00',2413582900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(225,'2026-12-13 05:00:00',2433571400,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(226,'2026-12-14 05:00:00',2450680500,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(227,'2026-12-15 05:00:00',2463087200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(228,'2026-12-16 05:00:00',2475906100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(229,'2026-12-17 05:00:00',2488241900,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(230,'2026-12-18 05:00:00',2503618100,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(231,'2026-12-19 05:00:00',2520398700,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(232,'2026-12-20 05:00:00',2539485300,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(233,'2026-12-21 05:00:00',2557818300,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(234,'2026-12-22 05:00:00',2570031700,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(235,'2026-12-23 05:00:00',2582696000,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(236,'2026-12-24 05:00:00',2596977200,NULL,'4501332431411006491');
INSERT INTO "balances_observation" VALUES(237,'2026-09-01 04:00:00',99352300,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(238,'2026-09-02 04:00:00',102004800,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(239,'2026-09-03 04:00:00',104657400,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(240,'2026-09-04 04:00:00',107526400,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(241,'2026-09-05 04:00:00',110928900,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(242,'2026-09-06 04:00:00',114789500,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(243,'2026-09-07 04:00:00',118655100,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(244,'2026-09-08 04:00:00',121191900,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(245,'2026-09-09 04:00:00',123829400,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(246,'2026-09-10 04:00:00',126280600,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(247,'2026-09-11 04:00:00',129094200,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(248,'2026-09-12 04:00:00',132179700,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(249,'2026-09-13 04:00:00',135788600,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(250,'2026-09-14 04:00:00',139457900,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(251,'2026-09-15 04:00:00',142211100,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(252,'2026-09-16 04:00:00',144571700,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(253,'2026-09-17 04:00:00',147118600,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(254,'2026-09-18 04:00:00',149771200,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(255,'2026-09-19 04:00:00',152841500,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(256,'2026-09-20 04:00:00',156661800,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(257,'2026-09-21 04:00:00',160507300,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(258,'2026-09-22 04:00:00',163255500,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(259,'2026-09-23 04:00:00',165601000,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(260,'2026-09-24 04:00:00',168248500,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(261,'2026-09-25 04:00:00',171193000,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(262,'2026-09-26 04:00:00',174444600,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(263,'2026-09-27 04:00:00',178174300,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(264,'2026-09-28 04:00:00',182060000,195000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(265,'2026-09-29 04:00:00',184813200,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(266,'2026-09-30 04:00:00',187460700,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(267,'2026-10-01 04:00:00',190208900,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(268,'2026-10-02 04:00:00',192982300,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(269,'2026-10-03 04:00:00',196062700,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(270,'2026-10-04 04:00:00',199983700,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(271,'2026-10-05 04:00:00',203376100,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(272,'2026-10-06 04:00:00',205792100,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(273,'2026-10-07 04:00:00',208308800,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(274,'2026-10-08 04:00:00',210689600,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(275,'2026-10-09 04:00:00',213684400,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(276,'2026-10-10 04:00:00',216941000,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(277,'2026-10-11 04:00:00',220660600,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(278,'2026-10-12 04:00:00',224304700,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(279,'2026-10-13 04:00:00',226690500,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(280,'2026-10-14 04:00:00',229146800,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(281,'2026-10-15 04:00:00',231940300,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(282,'2026-10-16 04:00:00',234718700,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(283,'2026-10-17 04:00:00',237884700,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(284,'2026-10-18 04:00:00',241564000,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(285,'2026-10-19 04:00:00',245444700,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(286,'2026-10-20 04:00:00',248112400,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(287,'2026-10-21 04:00:00',250387500,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(288,'2026-10-22 04:00:00',252793400,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(289,'2026-10-23 04:00:00',255692600,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(290,'2026-10-24 04:00:00',259140400,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(291,'2026-10-25 04:00:00',263026200,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(292,'2026-10-26 04:00:00',266529400,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(293,'2026-10-27 04:00:00',269146700,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(294,'2026-10-28 04:00:00',271834500,286000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(295,'2026-10-29 04:00:00',274381300,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(296,'2026-10-30 04:00:00',277109400,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(297,'2026-10-31 04:00:00',280557200,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(298,'2026-11-01 04:00:00',284387600,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(299,'2026-11-02 05:00:00',288332400,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(300,'2026-11-03 05:00:00',290883100,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(301,'2026-11-04 05:00:00',293620000,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(302,'2026-11-05 05:00:00',296422300,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(303,'2026-11-06 05:00:00',299307600,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(304,'2026-11-07 05:00:00',302649800,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(305,'2026-11-08 05:00:00',306271200,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(306,'2026-11-09 05:00:00',309950600,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(307,'2026-11-10 05:00:00',312603200,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(308,'2026-11-11 05:00:00',315294700,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(309,'2026-11-12 05:00:00',317834100,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(310,'2026-11-13 05:00:00',320662800,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(311,'2026-11-14 05:00:00',323814900,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(312,'2026-11-15 05:00:00',327488000,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(313,'2026-11-16 05:00:00',330943400,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(314,'2026-11-17 05:00:00',333317900,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(315,'2026-11-18 05:00:00',335820700,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(316,'2026-11-19 05:00:00',338507200,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(317,'2026-11-20 05:00:00',341149700,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(318,'2026-11-21 05:00:00',344217500,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(319,'2026-11-22 05:00:00',347836500,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(320,'2026-11-23 05:00:00',351268000,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(321,'2026-11-24 05:00:00',353604700,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(322,'2026-11-25 05:00:00',355976700,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(323,'2026-11-26 05:00:00',358773900,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(324,'2026-11-27 05:00:00',361724700,388000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(325,'2026-11-28 05:00:00',365036600,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(326,'2026-11-29 05:00:00',368609000,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(327,'2026-11-30 05:00:00',372230500,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(328,'2026-12-01 05:00:00',375007600,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(329,'2026-12-02 05:00:00',377659000,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(330,'2026-12-03 05:00:00',380317800,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(331,'2026-12-04 05:00:00',383209500,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(332,'2026-12-05 05:00:00',386632100,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(333,'2026-12-06 05:00:00',390506500,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(334,'2026-12-07 05:00:00',394304200,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(335,'2026-12-08 05:00:00',396848500,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(336,'2026-12-09 05:00:00',399473400,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(337,'2026-12-10 05:00:00',401941000,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(338,'2026-12-11 05:00:00',404763500,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(339,'2026-12-12 05:00:00',407872800,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(340,'2026-12-13 05:00:00',411493000,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(341,'2026-12-14 05:00:00',415120800,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(342,'2026-12-15 05:00:00',417852600,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(343,'2026-12-16 05:00:00',420222100,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(344,'2026-12-17 05:00:00',422771500,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(345,'2026-12-18 05:00:00',425437900,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(346,'2026-12-19 05:00:00',428543400,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(347,'2026-12-20 05:00:00',432375100,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(348,'2026-12-21 05:00:00',436170200,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(349,'2026-12-22 05:00:00',438895700,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(350,'2026-12-23 05:00:00',441253900,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(351,'2026-12-24 05:00:00',443914000,578000000,'662460430631906957');
INSERT INTO "balances_observation" VALUES(352,'2026-09-01 04:00:00',227928500,329000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(353,'2026-09-02 04:00:00',235354200,329000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(354,'2026-09-03 04:00:00',243799500,329000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(355,'2026-09-04 04:00:00',252199100,329000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(356,'2026-09-05 04:00:00',261770400,329000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(357,'2026-09-06 04:00:00',272893700,329000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(358,'2026-09-07 04:00:00',284625800,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(359,'2026-09-08 04:00:00',292690600,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(360,'2026-09-09 04:00:00',299568500,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(361,'2026-09-10 04:00:00',306842100,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(362,'2026-09-11 04:00:00',315606900,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(363,'2026-09-12 04:00:00',326030300,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(364,'2026-09-13 04:00:00',337777600,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(365,'2026-09-14 04:00:00',348368400,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(366,'2026-09-15 04:00:00',356281100,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(367,'2026-09-16 04:00:00',364406800,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(368,'2026-09-17 04:00:00',372106400,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(369,'2026-09-18 04:00:00',380353800,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(370,'2026-09-19 04:00:00',390777200,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(371,'2026-09-20 04:00:00',402357100,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(372,'2026-09-21 04:00:00',413967400,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(373,'2026-09-22 04:00:00',421651900,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(374,'2026-09-23 04:00:00',429914500,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(375,'2026-09-24 04:00:00',438390200,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(376,'2026-09-25 04:00:00',447048500,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(377,'2026-09-26 04:00:00',457121900,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(378,'2026-09-27 04:00:00',468017000,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(379,'2026-09-28 04:00:00',479307800,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(380,'2026-09-29 04:00:00',487311800,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(381,'2026-09-30 04:00:00',495483100,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(382,'2026-10-01 04:00:00',503121900,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(383,'2026-10-02 04:00:00',511643200,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(384,'2026-10-03 04:00:00',521092800,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(385,'2026-10-04 04:00:00',532185700,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(386,'2026-10-05 04:00:00',542807000,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(387,'2026-10-06 04:00:00',549974000,625000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(388,'2026-10-07 04:00:00',557506200,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(389,'2026-10-08 04:00:00',565647100,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(390,'2026-10-09 04:00:00',573590200,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(391,'2026-10-10 04:00:00',582781100,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(392,'2026-10-11 04:00:00',593706600,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(393,'2026-10-12 04:00:00',604251800,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(394,'2026-10-13 04:00:00',611327500,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(395,'2026-10-14 04:00:00',618433700,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(396,'2026-10-15 04:00:00',626879000,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(397,'2026-10-16 04:00:00',635750300,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(398,'2026-10-17 04:00:00',645732400,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(399,'2026-10-18 04:00:00',656490600,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(400,'2026-10-19 04:00:00',667568300,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(401,'2026-10-20 04:00:00',675983200,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(402,'2026-10-21 04:00:00',684002300,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(403,'2026-10-22 04:00:00',692021500,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(404,'2026-10-23 04:00:00',700695000,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(405,'2026-10-24 04:00:00',710981500,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(406,'2026-10-25 04:00:00',722652700,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(407,'2026-10-26 04:00:00',734339100,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(408,'2026-10-27 04:00:00',742008300,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(409,'2026-10-28 04:00:00',749981800,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(410,'2026-10-29 04:00:00',757392300,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(411,'2026-10-30 04:00:00',765898400,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(412,'2026-10-31 04:00:00',775226300,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(413,'2026-11-01 04:00:00',786136600,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(414,'2026-11-02 05:00:00',797587200,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(415,'2026-11-03 05:00:00',805846000,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(416,'2026-11-04 05:00:00',813009200,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(417,'2026-11-05 05:00:00',820716500,864000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(418,'2026-11-06 05:00:00',828777400,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(419,'2026-11-07 05:00:00',838166100,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(420,'2026-11-08 05:00:00',849749800,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(421,'2026-11-09 05:00:00',861223200,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(422,'2026-11-10 05:00:00',869463000,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(423,'2026-11-11 05:00:00',876592000,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(424,'2026-11-12 05:00:00',884634000,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(425,'2026-11-13 05:00:00',893570000,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(426,'2026-11-14 05:00:00',903460800,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(427,'2026-11-15 05:00:00',914793400,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(428,'2026-11-16 05:00:00',926373300,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(429,'2026-11-17 05:00:00',934677800,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(430,'2026-11-18 05:00:00',942697000,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(431,'2026-11-19 05:00:00',951005300,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(432,'2026-11-20 05:00:00',959408700,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(433,'2026-11-21 05:00:00',968858300,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(434,'2026-11-22 05:00:00',980662600,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(435,'2026-11-23 05:00:00',990766400,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(436,'2026-11-24 05:00:00',998093300,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(437,'2026-11-25 05:00:00',1005663600,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(438,'2026-11-26 05:00:00',1012948500,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(439,'2026-11-27 05:00:00',1022029100,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(440,'2026-11-28 05:00:00',1031938900,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(441,'2026-11-29 05:00:00',1043210700,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(442,'2026-11-30 05:00:00',1054037300,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(443,'2026-12-01 05:00:00',1061250000,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(444,'2026-12-02 05:00:00',1068729000,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(445,'2026-12-03 05:00:00',1077162900,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(446,'2026-12-04 05:00:00',1085608100,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(447,'2026-12-05 05:00:00',1095244100,1134000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(448,'2026-12-06 05:00:00',1106432100,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(449,'2026-12-07 05:00:00',1117992900,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(450,'2026-12-08 05:00:00',1125996900,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(451,'2026-12-09 05:00:00',1132882400,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(452,'2026-12-10 05:00:00',1140216900,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(453,'2026-12-11 05:00:00',1149050200,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(454,'2026-12-12 05:00:00',1159545800,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(455,'2026-12-13 05:00:00',1171262700,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(456,'2026-12-14 05:00:00',1181716500,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(457,'2026-12-15 05:00:00',1189644400,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(458,'2026-12-16 05:00:00',1197747300,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(459,'2026-12-17 05:00:00',1205454500,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(460,'2026-12-18 05:00:00',1213800900,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(461,'2026-12-19 05:00:00',1224273700,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(462,'2026-12-20 05:00:00',1235895500,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(463,'2026-12-21 05:00:00',1247304200,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(464,'2026-12-22 05:00:00',1255015200,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(465,'2026-12-23 05:00:00',1263289300,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(466,'2026-12-24 05:00:00',1271761200,1584000000,'598946455529751181');
INSERT INTO "balances_observation" VALUES(467,'2026-12-12 14:16:52',0,0,'24151560559444937093');
INSERT INTO "balances_observation" VALUES(468,'2026-12-13 05:00:00',0,122000000,'24151560559444937093');
INSERT INTO "balances_observation" VALUES(469,'2026-09-01 05:00:00',594764200,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(470,'2026-09-02 05:00:00',603104400,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(471,'2026-09-03 05:00:00',611468300,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(472,'2026-09-04 05:00:00',620564600,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(473,'2026-09-05 05:00:00',631331300,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(474,'2026-09-06 05:00:00',643519000,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(475,'2026-09-07 05:00:00',655465200,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(476,'2026-09-08 05:00:00',663469000,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(477,'2026-09-09 05:00:00',671726100,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(478,'2026-09-10 05:00:00',679488300,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(479,'2026-09-11 05:00:00',688366900,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(480,'2026-09-12 05:00:00',698147900,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(481,'2026-09-13 05:00:00',709536100,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(482,'2026-09-14 05:00:00',720947900,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(483,'2026-09-15 05:00:00',729541500,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(484,'2026-09-16 05:00:00',736995000,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(485,'2026-09-17 05:00:00',745014600,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(486,'2026-09-18 05:00:00',753402300,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(487,'2026-09-19 05:00:00',763171500,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(488,'2026-09-20 05:00:00',775224600,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(489,'2026-09-21 05:00:00',787162900,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(490,'2026-09-22 05:00:00',795736700,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(491,'2026-09-23 05:00:00',803154600,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(492,'2026-09-24 05:00:00',811522500,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(493,'2026-09-25 05:00:00',820820600,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(494,'2026-09-26 05:00:00',824000000,824000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(495,'2026-09-29 05:00:00',827724700,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(496,'2026-09-30 05:00:00',836068900,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(497,'2026-10-01 05:00:00',844713900,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(498,'2026-10-02 05:00:00',853457900,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(499,'2026-10-03 05:00:00',863290400,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(500,'2026-10-04 05:00:00',875573100,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(501,'2026-10-05 05:00:00',886086400,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(502,'2026-10-06 05:00:00',893710200,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(503,'2026-10-07 05:00:00',901587200,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(504,'2026-10-08 05:00:00',909167500,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(505,'2026-10-09 05:00:00',918616000,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(506,'2026-10-10 05:00:00',928927500,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(507,'2026-10-11 05:00:00',940656000,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(508,'2026-10-12 05:00:00',951921400,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(509,'2026-10-13 05:00:00',959426400,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(510,'2026-10-14 05:00:00',967208500,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(511,'2026-10-15 05:00:00',975984100,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(512,'2026-10-16 05:00:00',984771600,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(513,'2026-10-17 05:00:00',994798100,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(514,'2026-10-18 05:00:00',1006439500,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(515,'2026-10-19 05:00:00',1018468900,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(516,'2026-10-20 05:00:00',1026797200,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(517,'2026-10-21 05:00:00',1033961800,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(518,'2026-10-22 05:00:00',1041593500,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(519,'2026-10-23 05:00:00',1050784700,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(520,'2026-10-24 05:00:00',1061705800,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(521,'2026-10-25 05:00:00',1073897500,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(522,'2026-10-26 05:00:00',1081000000,1081000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(523,'2026-10-29 05:00:00',1085278900,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(524,'2026-10-30 05:00:00',1093963500,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(525,'2026-10-31 05:00:00',1104860800,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(526,'2026-11-01 05:00:00',1116953500,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(527,'2026-11-02 06:00:00',1129153100,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(528,'2026-11-03 06:00:00',1137204300,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(529,'2026-11-04 06:00:00',1145825600,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(530,'2026-11-05 06:00:00',1154636800,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(531,'2026-11-06 06:00:00',1163780600,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(532,'2026-11-07 06:00:00',1174325600,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(533,'2026-11-08 06:00:00',1185773100,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(534,'2026-11-09 06:00:00',1197173100,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(535,'2026-11-10 06:00:00',1205533100,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(536,'2026-11-11 06:00:00',1213964300,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(537,'2026-11-12 06:00:00',1221991800,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(538,'2026-11-13 06:00:00',1230921800,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(539,'2026-11-14 06:00:00',1240920600,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(540,'2026-11-15 06:00:00',1252486800,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(541,'2026-11-16 06:00:00',1263174300,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(542,'2026-11-17 06:00:00',1270655600,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(543,'2026-11-18 06:00:00',1278564300,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(544,'2026-11-19 06:00:00',1286995600,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(545,'2026-11-20 06:00:00',1295355600,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(546,'2026-11-21 06:00:00',1305093100,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(547,'2026-11-22 06:00:00',1316493100,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(548,'2026-11-23 06:00:00',1327109300,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(549,'2026-11-24 06:00:00',1334448100,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(550,'2026-11-25 06:00:00',1341976800,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(551,'2026-11-26 06:00:00',1350788100,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(552,'2026-11-27 06:00:00',1360121800,1404000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(553,'2026-11-28 06:00:00',1370571800,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(554,'2026-11-29 06:00:00',1381853100,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(555,'2026-11-30 06:00:00',1393110600,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(556,'2026-12-01 06:00:00',1401826800,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(557,'2026-12-02 06:00:00',1410163100,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(558,'2026-12-03 06:00:00',1418546800,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(559,'2026-12-04 06:00:00',1427714300,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(560,'2026-12-05 06:00:00',1438544300,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(561,'2026-12-06 06:00:00',1450775600,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(562,'2026-12-07 06:00:00',1462508100,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(563,'2026-12-08 06:00:00',1470535600,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(564,'2026-12-09 06:00:00',1478753100,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(565,'2026-12-10 06:00:00',1486566800,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(566,'2026-12-11 06:00:00',1495473100,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(567,'2026-12-12 06:00:00',1505329300,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(568,'2026-12-13 06:00:00',1516753100,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(569,'2026-12-14 06:00:00',1528034300,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(570,'2026-12-15 06:00:00',1536560600,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(571,'2026-12-16 06:00:00',1544041800,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(572,'2026-12-17 06:00:00',1552069300,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(573,'2026-12-18 06:00:00',1560500600,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(574,'2026-12-19 06:00:00',1570380600,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(575,'2026-12-20 06:00:00',1582469300,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(576,'2026-12-21 06:00:00',1594249300,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(577,'2026-12-22 06:00:00',1602751800,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(578,'2026-12-23 06:00:00',1610209300,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(579,'2026-12-24 06:00:00',1618616800,1658000000,'21848239804822359221');
INSERT INTO "balances_observation" VALUES(580,'2026-09-01 05:00:00',40261000,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(581,'2026-09-02 05:00:00',42959000,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(582,'2026-09-03 05:00:00',45525200,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(583,'2026-09-04 05:00:00',48304300,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(584,'2026-09-05 05:00:00',51791400,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(585,'2026-09-06 05:00:00',55661100,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(586,'2026-09-07 05:00:00',59459800,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(587,'2026-09-08 05:00:00',62027400,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(588,'2026-09-09 05:00:00',64782400,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(589,'2026-09-10 05:00:00',67603200,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(590,'2026-09-11 05:00:00',70507700,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(591,'2026-09-12 05:00:00',73872000,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(592,'2026-09-13 05:00:00',77517400,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(593,'2026-09-14 05:00:00',81221200,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(594,'2026-09-15 05:00:00',83891300,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(595,'2026-09-16 05:00:00',86600700,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(596,'2026-09-17 05:00:00',89156800,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(597,'2026-09-18 05:00:00',92004300,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(598,'2026-09-19 05:00:00',95177300,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(599,'2026-09-20 05:00:00',98874700,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(600,'2026-09-21 05:00:00',102353000,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(601,'2026-09-22 05:00:00',104743200,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(602,'2026-09-23 05:00:00',107262600,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(603,'2026-09-24 05:00:00',109966900,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(604,'2026-09-25 05:00:00',112626900,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(605,'2026-09-26 05:00:00',115715000,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(606,'2026-09-27 05:00:00',119358000,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(607,'2026-09-28 05:00:00',122812200,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(608,'2026-09-29 05:00:00',125164400,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(609,'2026-09-30 05:00:00',127552000,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(610,'2026-10-01 05:00:00',130337700,159000000,'239376633535544753');
INSERT INTO "balances_observation" VALUES(611,'2026-10-07 05:00:00',130337700,130337700,'239376633535544753');
INSERT INTO "balances_observation" VALUES(612,'2026-10-15 13:37:20',0,0,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(613,'2026-10-16 05:00:00',2765700,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(614,'2026-10-17 05:00:00',7456600,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(615,'2026-10-18 05:00:00',12831200,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(616,'2026-10-19 05:00:00',18323100,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(617,'2026-10-20 05:00:00',22261600,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(618,'2026-10-21 05:00:00',26064700,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(619,'2026-10-22 05:00:00',30005000,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(620,'2026-10-23 05:00:00',33990500,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(621,'2026-10-24 05:00:00',38472000,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(622,'2026-10-25 05:00:00',44070300,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(623,'2026-10-26 05:00:00',48862200,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(624,'2026-10-27 05:00:00',52337000,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(625,'2026-10-28 05:00:00',55927300,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(626,'2026-10-29 05:00:00',59382300,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(627,'2026-10-30 05:00:00',63688800,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(628,'2026-10-31 05:00:00',68388700,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(629,'2026-11-01 05:00:00',73734400,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(630,'2026-11-02 06:00:00',79011600,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(631,'2026-11-03 06:00:00',82432300,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(632,'2026-11-04 06:00:00',86004600,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(633,'2026-11-05 06:00:00',89999000,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(634,'2026-11-06 06:00:00',94025900,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(635,'2026-11-07 06:00:00',98626500,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(636,'2026-11-08 06:00:00',103963300,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(637,'2026-11-09 06:00:00',109364900,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(638,'2026-11-10 06:00:00',113132000,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(639,'2026-11-11 06:00:00',116401200,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(640,'2026-11-12 06:00:00',119908500,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(641,'2026-11-13 06:00:00',124130200,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(642,'2026-11-14 06:00:00',129142200,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(643,'2026-11-15 06:00:00',134684600,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(644,'2026-11-16 06:00:00',139577500,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(645,'2026-11-17 06:00:00',143344600,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(646,'2026-11-18 06:00:00',147176700,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(647,'2026-11-19 06:00:00',150835500,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(648,'2026-11-20 06:00:00',154840800,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(649,'2026-11-21 06:00:00',159831100,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(650,'2026-11-22 06:00:00',165362700,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(651,'2026-11-23 06:00:00',170677700,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(652,'2026-11-24 06:00:00',174347400,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(653,'2026-11-25 06:00:00',178276900,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(654,'2026-11-26 06:00:00',182293000,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(655,'2026-11-27 06:00:00',186460600,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(656,'2026-11-28 06:00:00',191266900,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(657,'2026-11-29 06:00:00',196484500,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(658,'2026-11-30 06:00:00',201680500,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(659,'2026-12-01 06:00:00',205490900,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(660,'2026-12-02 06:00:00',209333800,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(661,'2026-12-03 06:00:00',212992700,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(662,'2026-12-04 06:00:00',217062900,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(663,'2026-12-05 06:00:00',221620200,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(664,'2026-12-06 06:00:00',226892000,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(665,'2026-12-07 06:00:00',231763200,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(666,'2026-12-08 06:00:00',235173000,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(667,'2026-12-09 06:00:00',238777800,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(668,'2026-12-10 06:00:00',242620600,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(669,'2026-12-11 06:00:00',246431000,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(670,'2026-12-12 06:00:00',250869300,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(671,'2026-12-13 06:00:00',256065300,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(672,'2026-12-14 06:00:00',260904100,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(673,'2026-12-15 06:00:00',264249000,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(674,'2026-12-16 06:00:00',267680500,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(675,'2026-12-17 06:00:00',271696600,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(676,'2026-12-18 06:00:00',275950800,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(677,'2026-12-19 06:00:00',280713800,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(678,'2026-12-20 06:00:00',285855700,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(679,'2026-12-21 06:00:00',290986700,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(680,'2026-12-22 06:00:00',294959500,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(681,'2026-12-23 06:00:00',298759100,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(682,'2026-12-24 06:00:00',302580300,563000000,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(683,'2026-12-24 18:54:16.043399',1541773000,1996000000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(684,'2026-12-24 18:54:16.164617',1541773000,2003370000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(685,'2026-12-24 18:54:16.631043',304696600,563111100,'96906148891870564175');
INSERT INTO "balances_observation" VALUES(686,'2026-12-24 18:54:17.090474',1541773000,2004620000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(687,'2026-12-24 18:54:17.413905',1541773000,2204620000,'5145823292899356485');
INSERT INTO "balances_observation" VALUES(688,'2026-12-24 18:54:17.612869',1623461800,1658400000,'21848239804822359221');
CREATE TABLE "balances_tally" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "currency" varchar(3) NOT NULL, "balances" integer unsigned NOT NULL CHECK ("balances" >= 0), "total_deposited" bigint NULL, "total_spent" bigint NULL, "total_overspent" bigint NULL, "total_remaining" bigint NULL, "uncapped_spent" bigint NULL, "stopped" integer unsigned NOT NULL CHECK ("stopped" >= 0), "unfunded" integer unsigned NOT NULL CHECK ("unfunded" >= 0), "account_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "tally_once" UNIQUE ("account_id", "currency"));
INSERT INTO "balances_tally" VALUES(7,'USD',5,4488620000,3263921400,NULL,1224698600,2604948800,0,0,'235951006097486909');
INSERT INTO "balances_tally" VALUES(8,'USD',3,2351848800,2058496100,NULL,293352700,NULL,0,0,'9451097578730914463');
CREATE TABLE "billing_acceptance" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "balance_id" varchar(64) NOT NULL, "difference" bigint NOT NULL, "reason" text NOT NULL, "at" datetime NOT NULL, "by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "billing_contacts" ("account_id" varchar(64) NOT NULL PRIMARY KEY, "addresses" text NOT NULL CHECK ((JSON_VALID("addresses") OR "addresses" IS NULL)));
INSERT INTO "billing_contacts" VALUES('235951006097486909','["media@alderwick-coffee.example", "payables@alderwick-coffee.example"]');
CREATE TABLE "billing_covered" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "release_id" varchar(9) NOT NULL REFERENCES "billing_release" ("number") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_covered" VALUES(1,'2026-09-01','B2609-1');
INSERT INTO "billing_covered" VALUES(2,'2026-10-01','B2610-1');
CREATE TABLE "billing_difference" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "account_id" varchar(64) NOT NULL, "balance_id" varchar(64) NOT NULL, "currency" varchar(3) NOT NULL, "account_name" text NOT NULL, "balance_name" text NOT NULL, "is_new" bool NOT NULL, "is_gone" bool NOT NULL, "size" real NOT NULL, "figures" text NOT NULL CHECK ((JSON_VALID("figures") OR "figures" IS NULL)), "words" text NOT NULL CHECK ((JSON_VALID("words") OR "words" IS NULL)), "comparison_id" bigint NOT NULL REFERENCES "billing_versioncomparison" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_difference" VALUES(1,'235951006097486909','4501332431411006491','USD','Alderwick Coffee','Invoiced monthly',0,0,693.66,'[["Working media", "49268.98", "48575.32", true]]','[]',7);
CREATE TABLE "billing_draft" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "sources" varchar(64) NOT NULL, "stamp" varchar(64) NOT NULL, "ready" bool NOT NULL, "why_not" text NOT NULL, "digest" varchar(64) NOT NULL, "begun_at" datetime NOT NULL);
INSERT INTO "billing_draft" VALUES(1,'2026-11-01','9244c7edd641c60fb946c2eb165a8e49f92eb9d4431f05031397e8effda67448','6fb2ab57c40ff83d2456cbfe92473194a3d92f38f46fd5ce58565857498e7057',1,'','60562cf3263d0bd9caebcf6b657b1d4ced97ea91bc8196f654f8937b2828e779','2026-12-24 18:54:14.364104');
INSERT INTO "billing_draft" VALUES(4,'2026-08-01','6b1bfb2285edaeee85d3447732daf376031f6b340e57da5395b23a8cae701e65','b595d4fc3a873a61fce7f6bfb48ff030712e3785510df56f351d943d7331a491',1,'','a15e8a912493c3309ad9c82579bd572191d4a41a6597edc59078653e88cca4ab','2026-12-24 18:54:14.446817');
INSERT INTO "billing_draft" VALUES(5,'2026-07-01','042bde3787e2fdf3e494f745bcb69a65ace313ff61f9d87cffc5d7f8a44a7b93','772006a93e1d02349d82b502d9ec4a2f559245f8463f90b15f8ef235a0b3ac93',1,'','ad525de922effcc9e5ce65fd3153cf150bba2e2f970007d315e926bd0f67a67e','2026-12-24 18:54:14.475602');
INSERT INTO "billing_draft" VALUES(6,'2026-06-01','bf44e6a856006fc67750396f411cee5efc6b8c35f64daafc6cdbc4ae4038542b','81290c7ba1e801181671f97b2246250a82069eb7410f70a2c747ebb3775984b9',1,'','b3de2b6455b40c332b309ba8ccb58df54ba9e9b19e7a618960d8332163895057','2026-12-24 18:54:14.505272');
INSERT INTO "billing_draft" VALUES(7,'2026-09-01','452b9bfe91de860d5d29fa8f75273b632e5ae279eae43308611fd42554dbe9bb','d145b8c9d21e9be854e39b5df64f35edd09ec384e34e270614e5c1ff14d48760',1,'','','2026-12-24 18:54:14.669108');
INSERT INTO "billing_draft" VALUES(8,'2026-10-01','ed990f5c82f1307202766864bbf3e7bb3210839be16d43a5924ac3a30290a43e','dc959e5b0dbdd9c0ce77f43ac8b3fe5e189c1a9594adf454efb5c9527776ce06',1,'','ce6be6ffefa8ca740aef323a62f302bcc8c25f37977c1a4816e7b8cafe64fd73','2026-12-24 18:54:14.931447');
CREATE TABLE "billing_draftline" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "account_id" varchar(64) NOT NULL, "balance_id" varchar(64) NOT NULL, "po_number" text NOT NULL, "currency" varchar(3) NOT NULL, "account_name" text NOT NULL, "name" text NOT NULL, "billed_by" text NOT NULL, "terms" varchar(16) NOT NULL, "search_text" text NOT NULL, "working_media" bigint NOT NULL, "to_invoice" bigint NULL, "fees" bigint NULL, "drawn_down" bigint NULL, "unbillable" bigint NOT NULL, "by_criteo" bigint NOT NULL, "released" bigint NOT NULL, "due" bigint NOT NULL, "position" integer unsigned NOT NULL CHECK ("position" >= 0), "fees_due" bigint NOT NULL, "draft_id" bigint NOT NULL REFERENCES "billing_draft" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_draftline" VALUES(1,'2026-11-01','235951006097486909','5145823292899356485','PO-21308','USD','Alderwick Coffee','Always-on search','Retailer','arrears','alderwick coffee
235951006097486909
always-on search
5145823292899356485
po-21308',277484700,309382900,33148200,0,1250000,0,0,309382900,0,33148200,1);
INSERT INTO "billing_draftline" VALUES(2,'2026-11-01','235951006097486909','662460430631906957','PO-67749','USD','Alderwick Coffee','Network budget','Criteo','not_ours','alderwick coffee
235951006097486909
network budget
662460430631906957
po-67749',90620000,0,0,0,0,90620000,0,0,1,0,1);
INSERT INTO "billing_draftline" VALUES(3,'2026-11-01','235951006097486909','4501332431411006491','PO-75444','USD','Alderwick Coffee','Invoiced monthly','Retailer','arrears','alderwick coffee
235951006097486909
invoiced monthly
4501332431411006491
po-75444',466943600,522976800,56033200,0,0,0,0,522976800,2,56033200,1);
INSERT INTO "billing_draftline" VALUES(4,'2026-11-01','235951006097486909','598946455529751181','PO-84670','USD','Alderwick Coffee','Joint business plan, Alderwick Coffee','Retailer budget','not_ours','alderwick coffee
235951006097486909
joint business plan, alderwick coffee
598946455529751181
po-84670',275113400,0,0,0,0,275113400,0,0,3,0,1);
INSERT INTO "billing_draftline" VALUES(5,'2026-11-01','9451097578730914463','21848239804822359221','PO-29763','USD','Brightmoor Pet Foods','Sponsored products','Retailer','prepaid','brightmoor pet foods
9451097578730914463
sponsored products
21848239804822359221
po-29763',284873300,74067100,74067100,284873300,0,0,0,74067100,4,74067100,1);
INSERT INTO "billing_draftline" VALUES(6,'2026-11-01','9451097578730914463','96906148891870564175','PO-60776','USD','Brightmoor Pet Foods','Brand awareness','Retailer','prepaid','brightmoor pet foods
9451097578730914463
brand awareness
96906148891870564175
po-60776',131756500,34256700,34256700,131756500,0,0,0,34256700,5,34256700,1);
INSERT INTO "billing_draftline" VALUES(19,'2026-08-01','235951006097486909','598946455529751181','PO-20990','USD','Alderwick Coffee','Joint business plan, Alderwick Coffee','Retailer budget','not_ours','alderwick coffee
235951006097486909
joint business plan, alderwick coffee
598946455529751181
po-20990',227928500,0,0,0,0,227928500,0,0,0,0,4);
INSERT INTO "billing_draftline" VALUES(20,'2026-08-01','235951006097486909','5145823292899356485','PO-60938','USD','Alderwick Coffee','Always-on search','Retailer','arrears','alderwick coffee
235951006097486909
always-on search
5145823292899356485
po-60938',287797100,322332800,34535700,0,0,0,0,322332800,1,34535700,4);
INSERT INTO "billing_draftline" VALUES(21,'2026-08-01','235951006097486909','662460430631906957','PO-67749','USD','Alderwick Coffee','Network budget','Criteo','not_ours','alderwick coffee
235951006097486909
network budget
662460430631906957
po-67749',94339800,0,0,0,0,94339800,0,0,2,0,4);
INSERT INTO "billing_draftline" VALUES(22,'2026-08-01','235951006097486909','4501332431411006491','PO-75444','USD','Alderwick Coffee','Invoiced monthly','Retailer','arrears','alderwick coffee
235951006097486909
invoiced monthly
4501332431411006491
po-75444',484954400,543148900,58194500,0,0,0,0,543148900,3,58194500,4);
INSERT INTO "billing_draftline" VALUES(23,'2026-08-01','9451097578730914463','21848239804822359221','PO-29763','USD','Brightmoor Pet Foods','Sponsored products','Retailer','prepaid','brightmoor pet foods
9451097578730914463
sponsored products
21848239804822359221
po-29763',296617700,77120600,77120600,296617700,0,0,0,77120600,4,77120600,4);
INSERT INTO "billing_draftline" VALUES(24,'2026-08-01','9451097578730914463','239376633535544753','PO-80598','USD','Brightmoor Pet Foods','August promotion','Retailer','prepaid','brightmoor pet foods
9451097578730914463
august promotion
239376633535544753
po-80598',40261000,10467900,10467900,40261000,0,0,0,10467900,5,10467900,4);
INSERT INTO "billing_draftline" VALUES(25,'2026-07-01','235951006097486909','5145823292899356485','PO-60938','USD','Alderwick Coffee','Always-on search','Retailer','arrears','alderwick coffee
235951006097486909
always-on search
5145823292899356485
po-60938',223418200,250228400,26810200,0,0,0,0,250228400,0,26810200,5);
INSERT INTO "billing_draftline" VALUES(26,'2026-07-01','235951006097486909','662460430631906957','PO-67749','USD','Alderwick Coffee','Network budget','Criteo','not_ours','alderwick coffee
235951006097486909
network budget
662460430631906957
po-67749',5012500,0,0,0,0,5012500,0,0,1,0,5);
INSERT INTO "billing_draftline" VALUES(27,'2026-07-01','235951006097486909','4501332431411006491','PO-75444','USD','Alderwick Coffee','Invoiced monthly','Retailer','arrears','alderwick coffee
235951006097486909
invoiced monthly
4501332431411006491
po-75444',349260700,391172000,41911300,0,0,0,0,391172000,2,41911300,5);
INSERT INTO "billing_draftline" VALUES(28,'2026-07-01','9451097578730914463','21848239804822359221','PO-29763','USD','Brightmoor Pet Foods','Sponsored products','Retailer','prepaid','brightmoor pet foods
9451097578730914463
sponsored products
21848239804822359221
po-29763',292987900,76176800,76176800,292987900,0,0,0,76176800,3,76176800,5);
INSERT INTO "billing_draftline" VALUES(29,'2026-06-01','9451097578730914463','21848239804822359221','PO-29763','USD','Brightmoor Pet Foods','Sponsored products','Retailer','prepaid','brightmoor pet foods
9451097578730914463
sponsored products
21848239804822359221
po-29763',5158600,1341200,1341200,5158600,0,0,0,1341200,0,1341200,6);
INSERT INTO "billing_draftline" VALUES(30,'2026-09-01','235951006097486909','5145823292899356485','PO-60938','USD','Alderwick Coffee','Always-on search','Retailer','arrears','alderwick coffee
235951006097486909
always-on search
5145823292899356485
po-60938',276083000,308373000,33040000,0,750000,0,308373000,0,0,0,7);
INSERT INTO "billing_draftline" VALUES(31,'2026-09-01','235951006097486909','662460430631906957','PO-67749','USD','Alderwick Coffee','Network budget','Criteo','not_ours','alderwick coffee
235951006097486909
network budget
662460430631906957
po-67749',90856600,0,0,0,0,90856600,0,0,1,0,7);
INSERT INTO "billing_draftline" VALUES(32,'2026-09-01','235951006097486909','4501332431411006491','PO-75444','USD','Alderwick Coffee','Invoiced monthly','Retailer','arrears','alderwick coffee
235951006097486909
invoiced monthly
4501332431411006491
po-75444',458363200,513366800,55003600,0,0,0,513366800,0,2,0,7);
INSERT INTO "billing_draftline" VALUES(33,'2026-09-01','235951006097486909','598946455529751181','PO-84670','USD','Alderwick Coffee','Joint business plan, Alderwick Coffee','Retailer budget','not_ours','alderwick coffee
235951006097486909
joint business plan, alderwick coffee
598946455529751181
po-84670',275193400,0,0,0,0,275193400,0,0,3,0,7);
INSERT INTO "billing_draftline" VALUES(34,'2026-09-01','9451097578730914463','21848239804822359221','PO-29763','USD','Brightmoor Pet Foods','Sponsored products','Retailer','prepaid','brightmoor pet foods
9451097578730914463
sponsored products
21848239804822359221
po-29763',249949700,64986900,64986900,249949700,0,0,64986900,0,4,0,7);
INSERT INTO "billing_draftline" VALUES(35,'2026-09-01','9451097578730914463','239376633535544753','PO-80598','USD','Brightmoor Pet Foods','August promotion','Retailer','prepaid','brightmoor pet foods
9451097578730914463
august promotion
239376633535544753
po-80598',90076700,23419900,23419900,90076700,0,0,23419900,0,5,0,7);
INSERT INTO "billing_draftline" VALUES(36,'2026-10-01','235951006097486909','5145823292899356485','PO-21308','USD','Alderwick Coffee','Always-on search','Retailer','arrears','alderwick coffee
235951006097486909
always-on search
5145823292899356485
po-21308',290040400,323725200,34684800,0,1000000,0,323725200,0,0,0,8);
INSERT INTO "billing_draftline" VALUES(37,'2026-10-01','235951006097486909','662460430631906957','PO-67749','USD','Alderwick Coffee','Network budget','Criteo','not_ours','alderwick coffee
235951006097486909
network budget
662460430631906957
po-67749',94178700,0,0,0,0,94178700,0,0,1,0,8);
INSERT INTO "billing_draftline" VALUES(38,'2026-10-01','235951006097486909','4501332431411006491','PO-75444','USD','Alderwick Coffee','Invoiced monthly','Retailer','arrears','alderwick coffee
235951006097486909
invoiced monthly
4501332431411006491
po-75444',485753200,544043600,58290400,0,0,0,550980200,-6936600,2,0,8);
INSERT INTO "billing_draftline" VALUES(39,'2026-10-01','235951006097486909','598946455529751181','PO-84670','USD','Alderwick Coffee','Joint business plan, Alderwick Coffee','Retailer budget','not_ours','alderwick coffee
235951006097486909
joint business plan, alderwick coffee
598946455529751181
po-84670',283014700,0,0,0,0,283014700,0,0,3,0,8);
INSERT INTO "billing_draftline" VALUES(40,'2026-10-01','9451097578730914463','21848239804822359221','PO-29763','USD','Brightmoor Pet Foods','Sponsored products','Retailer','prepaid','brightmoor pet foods
9451097578730914463
sponsored products
21848239804822359221
po-29763',272239600,70782300,70782300,272239600,0,0,70782300,0,4,0,8);
INSERT INTO "billing_draftline" VALUES(41,'2026-10-01','9451097578730914463','96906148891870564175','PO-60776','USD','Brightmoor Pet Foods','Brand awareness','Retailer','prepaid','brightmoor pet foods
9451097578730914463
brand awareness
96906148891870564175
po-60776',73734400,19171000,19171000,73734400,0,0,19171000,0,5,0,8);
CREATE TABLE "billing_drafttotal" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "working_media" bigint NOT NULL, "to_invoice" bigint NULL, "fees" bigint NULL, "drawn_down" bigint NULL, "unbillable" bigint NOT NULL, "by_criteo" bigint NOT NULL, "released" bigint NOT NULL, "due" bigint NOT NULL, "account_id" varchar(64) NOT NULL, "currency" varchar(3) NOT NULL, "draft_id" bigint NOT NULL REFERENCES "billing_draft" ("id") DEFERRABLE INITIALLY DEFERRED, "debits" bigint NOT NULL, "lines_due" integer unsigned NOT NULL CHECK ("lines_due" >= 0), "without_po" integer unsigned NOT NULL CHECK ("without_po" >= 0));
INSERT INTO "billing_drafttotal" VALUES(1,1110161700,832359700,89181400,0,1250000,365733400,0,832359700,'235951006097486909','USD',1,832359700,2,0);
INSERT INTO "billing_drafttotal" VALUES(2,416629800,108323800,108323800,416629800,0,0,0,108323800,'9451097578730914463','USD',1,108323800,2,0);
INSERT INTO "billing_drafttotal" VALUES(7,1095019800,865481700,92730200,0,0,322268300,0,865481700,'235951006097486909','USD',4,865481700,2,0);
INSERT INTO "billing_drafttotal" VALUES(8,336878700,87588500,87588500,336878700,0,0,0,87588500,'9451097578730914463','USD',4,87588500,2,0);
INSERT INTO "billing_drafttotal" VALUES(9,577691400,641400400,68721500,0,0,5012500,0,641400400,'235951006097486909','USD',5,641400400,2,0);
INSERT INTO "billing_drafttotal" VALUES(10,292987900,76176800,76176800,292987900,0,0,0,76176800,'9451097578730914463','USD',5,76176800,1,0);
INSERT INTO "billing_drafttotal" VALUES(11,5158600,1341200,1341200,5158600,0,0,0,1341200,'9451097578730914463','USD',6,1341200,1,0);
INSERT INTO "billing_drafttotal" VALUES(12,1100496200,821739800,88043600,0,750000,366050000,821739800,0,'235951006097486909','USD',7,0,0,0);
INSERT INTO "billing_drafttotal" VALUES(13,340026400,88406800,88406800,340026400,0,0,88406800,0,'9451097578730914463','USD',7,0,0,0);
INSERT INTO "billing_drafttotal" VALUES(14,1152987000,867768800,92975200,0,1000000,377193400,874705400,-6936600,'235951006097486909','USD',8,0,1,0);
INSERT INTO "billing_drafttotal" VALUES(15,345974000,89953300,89953300,345974000,0,0,89953300,0,'9451097578730914463','USD',8,0,0,0);
CREATE TABLE "billing_edition" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "account_id" varchar(64) NOT NULL, "account_name" text NOT NULL, "version" smallint unsigned NOT NULL CHECK ("version" >= 0), "basis" varchar(64) NOT NULL, "problem" text NOT NULL, "digest" varchar(64) NOT NULL, "headline" text NOT NULL CHECK ((JSON_VALID("headline") OR "headline" IS NULL)), "sent_at" datetime NULL, "file_id" bigint NULL UNIQUE REFERENCES "mail_enclosure" ("id") DEFERRABLE INITIALLY DEFERRED, "sent_by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "edition_once" UNIQUE ("month", "account_id", "version"));
CREATE TABLE "billing_feetotal" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "account_id" varchar(64) NOT NULL, "account_name" text NOT NULL, "currency" varchar(3) NOT NULL, "search_text" text NOT NULL, "header" text NOT NULL, "billed" bool NOT NULL, "amount" bigint NOT NULL, "working_media" bigint NOT NULL, "rates" text NOT NULL CHECK ((JSON_VALID("rates") OR "rates" IS NULL)), "while_off" bigint NULL);
INSERT INTO "billing_feetotal" VALUES(1,'2026-06-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','ManagedServiceFee',1,928500,5158600,'[]',NULL);
INSERT INTO "billing_feetotal" VALUES(2,'2026-06-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','RetailerSSPFee',1,412700,5158600,'[]',NULL);
INSERT INTO "billing_feetotal" VALUES(3,'2026-07-01','235951006097486909','Alderwick Coffee','USD','alderwick coffee
235951006097486909','RetailerSSPFee',1,69323000,577691400,'[]',NULL);
INSERT INTO "billing_feetotal" VALUES(4,'2026-07-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','ManagedServiceFee',1,52737800,292987900,'[]',NULL);
INSERT INTO "billing_feetotal" VALUES(5,'2026-07-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','RetailerSSPFee',1,23439000,292987900,'[]',NULL);
INSERT INTO "billing_feetotal" VALUES(6,'2026-08-01','235951006097486909','Alderwick Coffee','USD','alderwick coffee
235951006097486909','RetailerSSPFee',1,131402400,1095019800,'[]',NULL);
INSERT INTO "billing_feetotal" VALUES(7,'2026-08-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','ManagedServiceFee',1,60638200,336878700,'[]',NULL);
INSERT INTO "billing_feetotal" VALUES(8,'2026-08-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','RetailerSSPFee',1,26950300,336878700,'[]',NULL);
INSERT INTO "billing_feetotal" VALUES(9,'2026-09-01','235951006097486909','Alderwick Coffee','USD','alderwick coffee
235951006097486909','RetailerSSPFee',1,131969600,1099746200,'["0.1200"]',NULL);
INSERT INTO "billing_feetotal" VALUES(10,'2026-09-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','ManagedServiceFee',1,61204700,340026400,'["0.1800"]',NULL);
INSERT INTO "billing_feetotal" VALUES(11,'2026-09-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','RetailerSSPFee',1,27202100,340026400,'["0.0800"]',NULL);
INSERT INTO "billing_feetotal" VALUES(12,'2026-10-01','235951006097486909','Alderwick Coffee','USD','alderwick coffee
235951006097486909','RetailerSSPFee',1,138238400,1151987000,'["0.1200"]',NULL);
INSERT INTO "billing_feetotal" VALUES(13,'2026-10-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','ManagedServiceFee',1,62275300,345974000,'["0.1800"]',NULL);
INSERT INTO "billing_feetotal" VALUES(14,'2026-10-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','RetailerSSPFee',1,27678000,345974000,'["0.0800"]',NULL);
INSERT INTO "billing_feetotal" VALUES(15,'2026-11-01','235951006097486909','Alderwick Coffee','USD','alderwick coffee
235951006097486909','RetailerSSPFee',1,133069400,1108911700,'["0.1200"]',NULL);
INSERT INTO "billing_feetotal" VALUES(16,'2026-11-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','ManagedServiceFee',1,74993400,416629800,'["0.1800"]',NULL);
INSERT INTO "billing_feetotal" VALUES(17,'2026-11-01','9451097578730914463','Brightmoor Pet Foods','USD','brightmoor pet foods
9451097578730914463','RetailerSSPFee',1,33330400,416629800,'["0.0800"]',NULL);
CREATE TABLE "billing_fetch" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "why" varchar(16) NOT NULL, "at" datetime NOT NULL, "state" varchar(16) NOT NULL, "due_at" datetime NOT NULL, "request_id" text NOT NULL, "asked_at" datetime NULL, "failures" smallint unsigned NOT NULL CHECK ("failures" >= 0), "problem" text NOT NULL, "trace_id" text NOT NULL, "ended_at" datetime NULL, "by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "supply_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "report_id" bigint NULL REFERENCES "billing_report" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "billing_formula" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "less_credit" bool NOT NULL, "less_value_add" bool NOT NULL, "credit_in_spend" bool NOT NULL, "unbillable_in_spend" bool NOT NULL, "columns" text NOT NULL CHECK ((JSON_VALID("columns") OR "columns" IS NULL)), "at" datetime NOT NULL, "by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_formula" VALUES(1,0,0,0,0,'{"billableclicks": {"header": "BillableClicks", "fee": false, "billed": false, "in_spend": false, "rate": "", "lacking": []}, "billableimpressions": {"header": "BillableImpressions", "fee": false, "billed": false, "in_spend": false, "rate": "", "lacking": []}, "retailersspfee": {"header": "RetailerSSPFee", "fee": true, "billed": true, "in_spend": false, "rate": "demand_managed", "lacking": []}, "managedservicefee": {"header": "ManagedServiceFee", "fee": true, "billed": true, "in_spend": false, "rate": "managed_service", "lacking": []}}','2026-12-24 18:54:14.313604',4);
CREATE TABLE "billing_keptformula" ("month" date NOT NULL PRIMARY KEY, "at" datetime NOT NULL, "formula_id" bigint NOT NULL REFERENCES "billing_formula" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_keptformula" VALUES('2026-09-01','2026-12-24 18:54:14.573891',1);
INSERT INTO "billing_keptformula" VALUES('2026-10-01','2026-12-24 18:54:14.767217',1);
CREATE TABLE "billing_letterhead" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(100) NOT NULL, "details" text NOT NULL, "logo" BLOB NOT NULL, "reply_to" varchar(254) NOT NULL, "paper_size" varchar(16) NOT NULL, "spell_out" bool NOT NULL);
INSERT INTO "billing_letterhead" VALUES(1,'Harrowgate Market','Retail media finance
billing@retailer.example',X'','billing@retailer.example','a4',0);
CREATE TABLE "billing_loss" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "since" datetime NOT NULL, "restored_at" datetime NOT NULL);
CREATE TABLE "billing_piece" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "content" BLOB NOT NULL, "report_id" bigint NOT NULL REFERENCES "billing_report" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_piece" VALUES(1,X'7801ED564B6EDB3014DC07C81D748017827F8ADDD90ED218A863A36EDA3563B18A107D0C4A4EE05DEFD01BF6247DB624C748EDB405B28B17121F296A48BEE17038582CAA55D9DCB8C2C3A08DC7491F8D5621F872B11E558987CFBE7159EEC3B6EB34646956425BECFDE01A9F56610DE3FAB6BCCBF2DCDDE53BDCB90F8FD9C2C37095A4BE9920660E4397BB72E111A18BB6E8B35558DCBBDA4F43E243FF65DEB8D05CE200300BD9239613171E7C3373EBC297CD74D964550923572C5D969608D8875BC4BEF265BDDC4C60BD2D3F65A51F37BEC0CE7DB8EDFCAD0A0F59994E7C92B9F9D2978815306EDAF8ABCB577E90246D6DD82D7294678B871AFAEAB858065FD738A57A97B8F97C76E53D4C5CE9529F74D9C096F3B32166F3BE29AA2A4433DF44575595D460A562D41A656223A865526A01B7F34BB87621544F2926206A3370A0C5C65419CE6265ACD48820599FB4EE9FE8D217AE4CA261C0375CB9BCDE4D2CEA79EA090704923117088A0517CA72CE60BEC4B55598976819AA64B5686A984D2FB835384D4EB9BEA0FA4250D86C82E17A0725702D4A6884B182E263A5B138355F64AB22CA918FE8D78F9FD1AC458C9698A87A6FA4AEBD86018EB7A1FB10DC66A9AFE17DC0053ADC5FC0A8224A012594B62FCE240861A48298C81898C52F27725E4DE6FF92C3FF4ACEA83B423AF2AD20B8439E3962B1016EADE56088A2C03489E3F7C411AADA28A62DD5C2302D19478DC38D7F8A50C869AB9EEBAAF0DBECBD46CE211C760C6827999813AAF7D9D012B8E65280264A0393C498131B6FC3063FCEC60B8D184A84DC674552E05C5A098A680E8C13ADDF132BB156E87EC6EA58488AF669A880A1AF9BA8F6395E60EAADC77426F06C637F98CB0118760C67A710156F52BE775E31037866A1A748A2D153285ACE898BB7E0821FE7E2853E249AC4BE8758812795B51AD05BB65E2FDF1323962ABCC131A5958CB5C4C232011FB3EF1B7934FFAA8D4320EC20CA4E194211D4C2B3320CBA37E312ED9CC40CFD4388130B6FC0023FC2C20B4D7041E4BE67480D465A3CA0085EB024E1FCFCEC37937D6712',1);
INSERT INTO "billing_piece" VALUES(2,X'7801ED59DB6EDB46107D0F907FE007AC177BBFE4CD5290C6401D0B55D33E33D25A264C910249C5D05BFFA17FD82FE92129CABAD0B295366952DBB0C5A5448DC9393B7366CE9C4F26F932AB3EC4F340CEDBF5C5B45B0D974511B2C96A984F03F92554719286A2B9F4AA48664946DAC3D617E22ACCF262452ECA8FD9A7244DE34FE9C6EE38149F93492083E57416AA4BD84CC9204EE36C126061BD6AAC8F96C5E4262EC355310D45F7C9B88A8BEA2DFE011915C9671C2FE3E23654A378350F5975B5A8923C23C378BE8893590683DDB2B1D89DFCBA5AD437B06A8E3F2759B8A8C21C1777CBE6E2DFF3E236C96697619AC4E345C860ABC0BA6AD7BFC5E9329C4FA7EDD960FD90C33499DC96A43BBD982F8A5096B8A572E3B8F178F42E04721967F12C4CD7DEC03BAF5F9DA778CE3B188886F9F535AE11527BCD1933CC5BE58C679E7C1CBF25EFE3A2C8EF6678F6A87DF89E77BC63DA0AEEB4F5CA68EB14EFFCB5FE4EF436CCE36C1A0D0ABC9277715A06320EE9F559874F0734D15C6927A4F0C2792FB5514E93F3F42E5E956779169521064A64747526B8648E0826CC19B3F82535F283D5BD1D6D251EC55A6E9CB05E6B26C94FC97505135519FDF5C79FD1B8B5355EC05F397C1D8D8A7CBA9C542539C76B0DAC3EB4C17B8DBCE98C596F3D158A30CA58FBC2B5378C08ADA5E486786DA916CD272F08744E3B0D01F10002C3751A8816D8E92531D2492AED3612C21A831DA384D19C60DD61F4BF47C23944B5F34A49C48193BCDED76410CA3A185264D7A7C6439F1DFE90A14D4C28EBB0E9E51612880245B896DC3B47B0A6BA0D9617209E9898FA80100F03B1171AF03BA7C66D0152070BE10C3955685207CE3A7B7DB78028CDB8944249AE784D59CA7372917DCE41F5D3689E67D54DBAAA59C26AA5D43D4BF87D96900A5C633DE71C7CE3046342F9433FEEF9EF48BEEAB3D71321BB063791C285B2929A961F5A78703FB823E93DC79310AEBCA120C49A5E5EB0698265D795E4446C7A8266D7E09B68F79C786F1D753BBCE291CF08824A0A0988B8B75499E701118A3D6F51B05926BDF4161C433E84BB0845DE2C9C88CEA1297ED4D6266850AB2ACADB986863A68E12948612918374E6BCA328659F45C81C3AF1A80F8F45CBA12971D4D641A028EF3C553BB48FD001ED7B63B8251AB0A00AF926B07C08D51DDAAB7513D2D77E0C8BA40A39314628C3141A07843333755CD73F5C78292D034F68E950CD684D2E9769952C62B45FCD3E7F9FCF4353781E73E9A119FEA09DCDF6C697A86FB76FBBBB05F841716D2C5CD971C557E782EFD683E28807F73237489ECAEDAA470841D0610A43385A856F94B2FFA927FB2A8CFFAE62F182BAED7205120011C8BE88734EF90F12DEDFC2A5A7171A688BC05E5B4282AA39CDA2757514D5EE0F9138AD97D60A858CEA941512920DDB67F52765CE3E3B0F1ADAA44E8DFCB89D39910008B70EDBD274EDCF779F38FB9E7C8F87BFD883FB84BE3174C0E5D252BE1DE675FBCEC1834451D5752303A8B337D53CCF8B6814AAE85D9E4F4BE21514456F2109428DF35C2923BFAEA8B8163A212DB5BAEF460F843A59F77A502A71A8A54E21F816592F3AEDAF961651C9CA75D368CE243B681AF12C5A42564459C0F0E795F5D03BC33C59CEA314FA6E5312ACD5C4B51C75AC2FE93157EBA7C7ECDDEF718F14EC77DA914655418B8FC86304B75643C419BA166B5EBF7A41E95F44493C8AD25E09A2A5B094ED6475663482C9326514D01286362A315ACC67051686076036CC1C8C8460AFB8C028E18BD25C8F9DC78942A123A1E849EEC916BDBCA8D516D4D98C488B2AC713273D65FC3985D0D744E504F281BE42C576E16EBD6768CA3067724087FBBA0DB23870FD9CD071063A3E465BC64985F46E21C21C36028F0FB97ACCF42896AD9D0DED407B05AFAC475C4DD818A351F4D7D90CDAB1C070456AF4F81886F9174C4E1FB41C42DBD3407498EC910C9C2FBB21639BD26ADA214E63AA0A68D0EB6270DAD405F23941E39946D18784AE31DC5638783402A74E84FB8C3C3212E6508CA9D91E0943CDD7984F7A3446B51C461D870CE1A9B62F709C38A0EF83E389F3618C8F382AE22DCEAFE3A6AEC038281F898CA22E43BF402D28FF6F234D8F0A',2);
INSERT INTO "billing_piece" VALUES(3,X'7801ED5ADB6EDB46107D0F907F20F2BC5EECFD9237D9411A17756C544DFBCC486B8508450A2415C36FFD87FE61BFA467455D295ABE144E9DDA812391963CD2CED99939736607A351392F9A8FE93490417B7D3A5E5D9DCCAB2A14A3EB93721CC8AFA149B33C548BB79E57D9242B48FBB4F50769132665754D4EEB4FC5E72CCFD3CFF9DAEE3054DFB25120C7F3F1243467B09993E3344F8B518085E5D5C2FAC5BC1A7D49EB705E8D43B57A65D8A455F30E1F402EAAEC1B9ECFD2EA6B682ED2EB69289AF3599395053949A7B3349B1430B8BA5C585CDDFC763D8B5FE07AF1FC4B5684D3264CF1E6D5E5E2CD7F94D5D7AC989C8571960E67A180AD0AD74D7BFD7B9ACFC3603C6EEF8E978B3CC9B3D1D79AAC6E4FA7B32AD435BE52BD76DC7078F13E04729616E9248C97DEC06F5EBF1AE458E7150C2427E5E525DE23A4F69A336698B7CA19CF3CF9347C473EA455555E4DB0F6A45D7CCF6FBC63DA0AEEB4F5CA68EB145FF96BF937C9BB304D8B71725CE191BC4FF33A9061C82F8F56F8AC80269A2BED84145E38EFA536CA6932C8AFD2EBFAA82C923AA440895C9C1F092E9923820973C42C7E4844FEF87A63475B89A558CB8D13D66BCD24F929BB6C60A2A993BFFFFC2B19B6B68633F8AB84AF938BAA1CCF474D4D06788CC0EA7D1BBCD7C8DB9531CE84755439C22863ED83605A3B22B11CE62CE1424AAAE4E2A5170C566EBB1F06E2060C4E9689209961AFD7C40921A8B55B5070A39426C2482E8C23DE196A9F0912CE21AE9D574A22129CE4716793E350C770C8915FEF1A117D76F84D86D65161B8B114D1BA098A18068A706FA5D29C588557F4F388893E0FDEE44072202EFAEC889B0CBD4D3AB1A138E7546E2312A38570EC0C03609497549AA70D88D28C4B2994E4580C76B7F29C9C16DF4A54FB71322D8BE64B7E1D0B85D54AA94DA1F0DD422115CA8DF570084A8E138C09E5F7FDD8F1DF0160FAECF584C8AEC175A8702BB9A76E593B16012395413DD55A09810222180ACC12B9275B407E246C7A82A68BCDEE3DA2C4694D9DDACA67023C8313A457E98423DC18549E16C3FF3D46207CDE82B45926BDF41655867C0C570988DE242C7856C77B074267DF143F686B1335F86C4EDD763E8B712209128496968376295420F13C32DABE1B0F7AF15095D937250EDADA2B34C60B4B7DEBF8365E16D14384E0C67345C045A8FC4EA5FF6368AED0652D7B91BE2EE4A4CA9A501284AF324CA17F403266C66B4BE23F2EBC9496A15668E9ACB35A93B379DE64B3145DD862AB7F28A761C13E0FF974DF0CBFD1CE7A870B3057EADA92DCFA5181CE11EBC06651DD50AFF577A2B24FD68BE280173B3948306F2858C186902A547F622C833F89D09C02F2F8E2A367EF7FEBCD3EB6F15FB2979866DB8DD83A57824A82BB78067609AF53D33AFDC5AF60990F611EDE52B39D4DA3B401DE01F105DA02BA2CD4BA1F62DF5A2FAD150A49D6E1CB4B8839AC5BEBEF944CFBECDC68689D4D39538E62476EE23F6604B005ADB8449ED7D4B65CE2C9EFD3BEF5772AF483FDD82DF56B433D55DE51D7EEBCD6A71C4C10355E1A74FD4E526878DF65572E45DAFB8B8E1EC5D428ADB5F056738EB5BCF9B9CC8A26F93CAF21D8D6753283664C92AE68FA66D1611A748DCB0ED34529B2289BC16C067176A144A3B1445B6921657A0DEA600C5CD3E10D4BE571295C1D60C83DB6F6C8C38EB1F596771C228BDCC1C808AC5380E838ED0998FB0B4C8F08D31E3BE9C0D46128467341C53643418AC4BD604E3A8493759CAA27AED0E8C78C2A2705D7CE5AA6B411DE2B6BB8C6D0214CB3F934C911B30B42BEE3E443A4BCCF5C1C621CB2B78E2DE59CA27CBBFB8C7D3041AC8BD8E36808CDFC89AB013F3A56E256AC3A01066100A86C5380187204CC807B2588F46C331C38C6E0F14B332DCB2AB9084DF2BE2CC735F150AE3129C3B40B8326C0AC8C7CDC79D972868799493BD25C8FBA30788B1A268670788A533C34D75B7B7DB61A6BC5A91936A65C962A7324D99E188AB5688989193A4A86FF882B7F8B67B73E69196D9B019AEC3177E7A8320C7C7687A4710CFD4073BDE20A0A29CA16951E887941B97CFDEA05A507E6BE3E94EE1D4F1AEA1F653B050B0A9C21DC0A6D0DD082D0838EDB5BC4957A4E60C5D64C43EC82988459B4E20253F20731F41E3BB7773ACA72473119D9743A5EC5188A837EC5089A308A019C539E2A881DCF27841E1395BBF74DE87FD5AAD56C21720CFA3914422505D01190F51CB1C251669E133ACE60400D69C338A99045C0F21E36ADDE37D333896BCF81ACC95C9478A9691BD6161363317FE3319BC536CF40C4D204C5095ACB0B26F73F41B08F498F0EB6C2A443DAE07C43F536698B65873874B220046808A8152D2FB0CF091A8F23461EAB371AE7B6D00F4166B8FF61A73E23B79C76C2E92B1129D8A6B8C484460C8A0E2A3E379C823D4AA32009BFC071CFB3677D70DCF1E013C75080628EB18125C64D64600A251F892C0E928412D4B8A70F0BE2DB1A036556E20484B298720DE69339D20EDA9A69B938A687BE06E70FFDEA34A03BE27B873CB4C0B82C0A701CF388281BA06BE890B04EAA3920C2F519EB32B15D6BEBE222147294D9864641792090C23DC6011C141AB829A9A8132FD03CE004411F345D3AD68566F73EA62DB63B1B94025C4C63E81B8F76808BE15C014E73E2B8C1EB57FF002021A016',3);
INSERT INTO "billing_piece" VALUES(4,X'7801ED5ADB6EDB46107D2FD07F20F2BC5EECFD9237DB415A17756C5449FBCC586B8588440A2415C36FFD87FE61BFA467495D295ABE24769DC87120F1228FC5393B3367CEECE1C54531CBEB77E92490C3F6F864B8383A9E9565C82FAE8F8B61207F843ACDC6A16C3E7A5666A32C27EDDBDA2FA4751815E53539A93EE41FB3F138FD385EDA1D84F24B7611C8D16C380AF5296C8EC9513A4EF38B000BF3A3C6FAF9ACBCF89456E1AC1C8672716750A765FD067F809C97D917BC9FA6E5E7509FA7D79390D767D33A2B72729C4EA66936CA617071D8585C9CBCBF9EC62F70DDBCFF9EE5E1A40E137C7871D87CF8AFA2FC9CE5A3D330CCD2C134E4B055E2B86E8FFF4CC7B370381CB66747F3873C1E67179F2BB2383D994CCB5055F84AD5D27183C1F9DB10C8699AA7A3309C7B03577EFEE9708CE7BC8281E4B8B8BCC46784D45E73C60CF35639E399271F066FC8AF69591657233C7BD23E7CCF15EF98B6823B6DBD32DA3AC517FE9AFF4EF2264CD27C981C9578256FD37115C8208C2F0F16F82C80269A2BED84145E38EFA536CA697238BE4AAFAB83224FAA900225727E7620B8648E0826CC01B3F84F22F247D72B3BDA4A3C8AB5DC3861BDD64C925FB2CB1A26EA2AF9F7EF7F92416B6B3085BF0AF83A392F8BE1ECA2AEC8215E23B07ADB06EF35F27A61CC3B29A95484334E1D238C3246B837C611C995311267DC3557E3CB0B080BBFDD0F04710308C7F34C904CB1D82B629D31D468E23855628E05109544688EC52188572A02B417503887C876786289587092C7B54D8E421503628C0C7BD798E8B3C36F32B48C0B8D60A6DE13C32942B50D0B6E71813B67BDB5C432F702C5378042DC0C45273AA48FA94A10C5A8E52D2431600817DA19CD89B2E25920F2BE9CFD98B5C26A82DCB3F879B6B54069C6A5140A058C4776A03C2727F99702AC6A984C8ABCFE34BE8E05D96AA5D4AA20FB6E41960A65DD7ACE394ABB138C09E5B7176B6791EEA80B7DF67A12D1A6C16542E2465A46B96C177E9390A4B08A112DA4536DD55654B5F75FB06908D3A62BC93DB1E9C94C9B065F279BE7040CCF1B0A1ADAC0D3BC0883D54314F7CC0A70296D39D57B821188B5B720C79621737B8B5A4EDE85AB04847A14EE09CFB629BED3D6326ABC13280A660D10905B443D728364081ECEADA34635F77FF8A0D9F6E24E27EE8A976D5362A7ADAD50315A813FB58E6FD1698207E9D86B6918A8B0A6B6C5EDD1717917EA2B34B3F396AFAFD93B2EB33A14C418A10CC3CA3112016DBCB624FEE302CCC432940A2D9D75566B723A1BD7D93445B3DBACF45F8B496838FE2E9F6E9BE137DA592E70F4C09AE27BAC328EB29C13ABA58517851314AD5CBCB9BF5E143BBCD849E082714FD177AF799349470C5047732C94A0E23BF1661FD9F83FC90B16A29EB7B48D73A5449F8B7089CC055EA7FE89BADAAF8DF5A7F0EB43888702EF58F7AF309176C89675A0899D3BFFD96701EBA5B54221C93AF473124581754BFD9D92699F9D1B0D2DB329DA054FD14AAEE23F660422454B1604A7FC89B8C2D7AED3BEE7EF54E807FBB15BEA9786B6ABBC9514F8ADDCC9A53244A04EA23841567CAA0A3FD7C2EFAFED7A08504669AD85B71A4A2827AF7E2BB2BC4E3ECE2AE8E255954C21CD93A4AB4DBF6A1A4C83A671DE60BAA8F8E6457D389D42036F047FF495E82A2D1463AF411D8CF1B65BA9E602EF5C1EDCD1BFF4D8DA220F1BC6964B1EDFC15189CE7EA19D44F95737F22F14E886217B0AA61CEF3F7AF6D8479CB6E84907A70E4581E4054EB7D1D16092A1A3446C988812B17CB264FF2CE17212F9C559CB9436C27B650DD718EE8449369B2463046DC3C8379CBC8B95F7998BC3A25DF696C10515D92EE3AA8930349C5E362232E35144B6CFBEFBD48F9903FBBC7B8B73EF0B96B8C5DE56D1825AC129862EAB8C1863AE9199195A2BF457ABBA758409EFA77A521465721EEAE46D510C2B8420A692A8176805210871A58C7CDCC1E47C588AD9543B3B5ECE1431E18C2226A69D788BE35221F89AFFA68BF9611C4F42A1C1A0A9194F9A0324FECE7852E25950B661C66312054147597F8B67D7FED23CDC5693CA3E73770F2BCE9103D711E2487D98CD18F00AD4590516076DC10B46258AD60B480FCC7D7D20DD3B9C146476AAD7951ECF9C2310069540DD9206F5CA60E4093988EF1356D87E004A895D0B10F6B9515C6033C283187A8F9DDB3B9D28C852B5AE1B61CB414C7268BE7059028E2823F1A8C2BDA0B2215B2FDB9D5DF9AD0FDDBBF74D5261BA3C27DD6D1D328E63D2C9B05A8C2700891A8BD9344267AF6206735E905DEB8D8387505E315AD816B56EDF26D363A66710D7DA59723901AD6A9316680351302633885742580AF68D1E918ABD0A981E5F7E23487A64B005249D9E08CE8732BB9ECC62D1215829200A20DB206CAE25057BC5063CD3607C5016306B818881711CC6C7F7DD52D667E4963D651CBD17C5B47345A0633E235A6919779A4913C30843146AF53E95963E4F7E1338EEB8BB8C47CF6F6C2088711309980601F38C62402B809CFE0E82043D9AC5EE44A9F1DDC15730523F9C8D66D81B86966652347B21D1D36093A75F6CB9740710723B3D8D16CA611C8C4DA40A3B37514E50603B14AC93697648707DC6BA3C6CD3DAB2B468E8DDD46CE8A49837A19FB102FBDF18747C41A5251E59CEC9E71F32DF09385D3AD60567F31C71C22066AF0B6FD8D1014EC6A10D37A3564785C2A8D0518DB4F61F25140D50',4);
INSERT INTO "billing_piece" VALUES(5,X'7801ED5BDB72DBC8117DDFAAFD07D43E8FA6E67ED937498EB34A45B62ADC4D9E61722CA34C122C00B44A6FF987FC61BE246770214110A224DB4AE850B6440222D502E64C779F3EDD3C9F4EF3F5B27A972E02396F8EAF66DDD1E5BA28C2727A7F99CF02F95BA8D26C1E8AFAADEF8BEC365B92E6A9F70B69156EF3E29E5C957F2C3F64F379FA61BEB13B09C5976C1AC8C57A761BAA6BD89C938B749E2EA70116DAA3DAFACDBA987E4ACBF0BE9885A27B6552A545F5067F80DC14D9173C5FA7C5E750DDA4F78BB0ACDEAFAA2C5F92CB74B14AB3DB250C7687B5C5EEE4F7FB55BC80FBFAF9AFD9325C556181377787F59BFF91179FB3E5ED759865E9641596B055E0B86A8EFF9ECED7E17C366BCE2EDA9BBC9C67D3CF25E94EAF16AB2294252EA9DC2CDC6472F33604729D2ED3DB306B57033FF9F9A7F339EEF30E0692CBFCE347BC4748ED3567CC306F95339E79F2C7E40DF92D2D8AFCEE16F79E34373FF213EF98B6823B6DBD32DA3AC5BBF56A7F27791316E972965C1478246FD37919C824CC3F9E75F8744013CD9576420A2F9CF7521BE534399FDFA5F7E559BE4CCA90022572F3FE4C70C91C114C983366F14522F217F75B3BDA4ADC8AB5DC3861BDD64C923F671F2B98A8CAE4DFFFFC5732696C4D5658AF1C6B9DDC14F96C3DAD4A728EC708ACDEB7C1478DFCDA19E34C0A419D271E8F9630CA18AED1284BA464527243B8908E5A53BFF40A42B76ECF03413C00C2651B099215367B499CD08E0A4FACA2C2355870A38181304AE08078CFA8F7A7018573F06CE79592F0052779DCDBE42294D121E688B04FF589313BFC21431BBF30DC4B6A053C8A5ADE420147B0847B872F078C2415EA158A6F85423C0CC5C03B14179E7245A48D8F75A48A0E43B84468159A28AFA93A02E7F8BD58FFBFE60A467AFF8F361928CDB8944249AE78A407CA7372B5FC928356CD9245BEAC3ECDEF6346B65A29B5CDC87E9891A5425EB79E738EDCEE046302DB6B2F020D76E981C430666F2412ED1ADC4424EE9812CDB6AFF7BE54C63BC427F00F1973B6E3D4011D24F057606ABAB4BB8EE499C08CC4A55D83BF26BBE78843CE3A6A1AA6D40025ACD5966097710EECB8318850479E33BE97F380567B0B6A6C99F4D25B6472F22EDC25A0D3B7E199F0EC9BE2076D6D5D8629E63AC2D422023F89DC165C1CC8707834052B3F09AFD95FC683AB78C861F64D8983B6F67CC5604F50291B4CEA70567B0F1142A030E3C44911D9D77F059777A1BA432DDB567C63B5DE6591552127C6086518A2AD91DC33E3B181E23FD012292D43A2D0310258ADC9F57A5E65AB14B56EBDD57FCB17A1A6F887D674DF0C7FD0CE66870B84166ADABAAD5E47E59C21D6A1D844D9000ECB4E7D15C581551C4470C16215DC0FE00A120170F7068C5F68DE11CF17CFB0DFBA27C7A8C6FF90BA58A528D33D6FC7F5597017C76C2460BE2B775FD71509E96B98074A9FB6186D1619021203EF304A7BD00E4B5BE678F4EB6BBDB456280459A7AC9088626C98EB9F144CC7EC3C6868134D395386AA7E568A11016C4139D0362E3445C8FF2172D2D8FD0F32F457AFE330D56F0C8D64794B4DBF66E1D07290E321397AA4F84E5979F15DD94AE1CF97763DF427F890D6C25BCDB9E3E497BFE4D9B24A3EAC4BC8E26599ACA0CC9364284DFF5297970625635B5EBA28F82EF3EA7CB582045EEBFDA82A51535A08C65E833A20C9D861A66AF5DD561D3C50C08CD8DA230F3BC67A5B9E3380D4AA8D35838044CD3591422A85EBE7820BEA8FBC68D13F30507BFC6400D480A338E60CE5FD18C50D0755861266B560C45BD611EBD3F42B940E1C6B6199D24678AFACC16EBE29C2225B2F9239BCB6A6E43B8B7C88968F998BCDA243F636DE65203E51D3A8324D628EEE8494EC155E61C40A4B6DC38B5EC17A21B0C4A3600D3C2CB20F8AEAA90E86F543F4B9BACCB3C012FD3D8A964C43032ED0E1FD542DF2BC486E4295BCCDF35949BC4257120903B5A0649E8386C9976D4CB6CD52F4A69ADEF1A6A7880E67D430D1EDC4536C970AC17B9B7DD5F50F637B121A8D6CB3953983A238684F4ADC8B96684DA2A864F88663F94756B6F7975A77DB762AC7CC3DD9ADB436AEA362AD5B416043AE42DDEB51672805A606BD0D8A2D95E6E79F5E51FACAE03786D2F3FDC943640375DAFA13B23562209A7A9E835DA3768190ED626BF3A4B0C2FC014825C6168C44CF1FDDADA848EE6AA41B6A7DC895C6EC3C5EEB2834F73BE9B381C641DF8A2236A28424E82E50852EA7F554FB53F2A0B1D5FC5EA83CBD72C28E40E8EA2B2656A1C0470982CA0E928937D1670CC2A010A7848E33180380B8619C540CF915DD857D59EBF139991133238DB8C6CE86CC21974B8A1CB98D6306709018CC14AA5A0595C543D332D4E957489E3FA6B18FEC8810D64132A06C587C45A1786DA151483A0492BCD7606EDEC626506405CA9D1234E04208E6D01634C6E3500E416778FE4CD99891C786CA1CBC006DB62D1C319E110DD6885E05572E7A0A5435CAF92B1CCF1CF11B83E389E36598E4438CEA2795E837918079EB10C7A293A00147AD3A7A547CA44DD848CE2304336868A052A49ED54CD2BB14E3B8D0E6A20617E729D1078B43979C9D410818543550DDA446971EFD6930310193E8DE7DC388C798BD91CCB21BBE3619866BB4AB77747C945AB1E214A656E2183540C872AA8FDF6F7E24844612CD10A1DD73D0640530FAD2B6C00E220A33C0F0A828A962204DA0372B4F07A99764CE8FD7339C5BA836ED5C609D78206043C6B61A0E4EC0DC1C68338F1DDC93096E2F09C8D34B19A830E05D7D394D30CED05F00608C38161B6E986D433D7342C0584872124A30223ED20EB8AA257F2A4B7C4223C3270D9AF1A84F61FA395F57872BFF7D3BFC21439B2CE3C002308DB5256768102358217EE10314E815A3A4C2655177FC85E5F7CA31B1A27C293CC4C3780C728A899D9BBE4C16930C6296AA6725507A429D11C83AC75F5D7E2F5CC0C9A0E77A942EC2A0BF65A018CA618FF44912D998A1BD06E9C6D2C65334F4637CE8A0E729886598A7403B002233A310D3A15AAAE3D7C77E0840F61AA13D4006AE22257A30FD4206BE13591766BE11C8A2D86CE04B0860FF0146A6EF19',5);
INSERT INTO "billing_piece" VALUES(6,X'7801ED5BDB72DB46127D4F55FE0195E7D1D4DC2F7993E4F5465B2B5B1526BBCFB0389651260916005AA5B7FC43FE305F9233B88904214A722C5936E98B488A548BE833DD7DFA74F3F8F2325F2DAA37E93C90E3E6FED9B4BB77BA2A8AB0B8BC39CDA781FC1AAA349B85A27EE9DB22BBCA16A4B959FB81B40A57797143CECADF17EFB2D92C7D37EBED4E42F129BB0CE46435BD0AD5396CCEC8493A4B17970116DA7BB5F58B5571F9212DC3DB621A8AEE99499516D52BFC027251649F707B9E161F437591DECCC3A27ABBACB27C414ED3F932CDAE1630D8DDAD2D760F7EBB59C6377053DFFE375B84B32ACCF1E2EE6EFDE2FFE7C5C76C71751EA6593A5986056C15B85F35F7FF97CE56E1783A6D1E9DB417793ACB2E3F96A47B78365F16A12CF196CADE7193C9C5EB10C879BA48AFC2B4F506BEF3E30FC7335CE7350C24A7F9FBF7788D90DA6BCE9861DE2A673CF3E4F7C92BF24B5A14F9F515AE3D692E7EE43BDE316D0577DA7A65B4758A77FE6A7F267915E6E9629A9C14F84A5EA7B332904998BD3FEAF0E980269A2BED84145E38EFA536CA69723CBB4E6FCAA37C919421054AE4E2ED91E0923922983047CCE21F89C89FDCDCDAD156E252ACE5C609EBB56692FC3B7B5FC14455267FFDF16732696C4D96F0570E5F2717453E5D5D562539C6D708ACDEB6C1478DFCDC19F3CE68AA2571927A4518658C706FA520926BE3B9219CE329E7EAA70E18746E7B1C06E20E0C4EDB44902C71D64B629D175409622CE51D16F16C12A185D69213AF2CC5218F287DF7503887C0765E29895070388D38DAE42494311E6648B00F0D89313BFC2E437D5868CF3D85C735A352B76181407084E32D71E588E578861FA0F8A75088BBA118448744A6A6821329A9B60D24316008174658A389B278A2099BAF1A1CBF15ABEFB354708148B8FDFB559DBCAB202BCDB8944249AE786407CA7372B6F89483554D9379BEA83ECC6E6241B65A29E4D6AE20FB6141960A65DD7ACE394ABB138C09E5B74FEBE094EE280C63F64632D1A6C13E237163ACE94F7E5DA8A59438F05A4AA3B4C785304E05007AC9D5E15BC26624350DB1D97C4C70EC1430686B778D913060734489C8A534E186B18E677DF7F10362ED2DC8B165D24B6F51CCC99B709D80505F859ACF0EBCB72374B64DF19DB66EA38631A6A9974DBD6810419CA08A08C69D55A81E40C4BEF042FEA5A266DB8D3BBD481E8588D869EBE7648036D219A346AC0153470F419B14FB2902FA475553E79F3C52DE84EA1ADD6CDBF38D757BA74556859C182394610A7D9AE49E190F2212FF70E1A5B40CB5424B679DD59A9CAF6655B64CD1EDD647FD977C1E6A96BFCBA7DB66F89D76FA132EA4F254B51CB53EE0CA324EACE60E4D84709CFAE6C9FDF5A2D8E1C5C1A9445690D4B6F4B2F1261396183085D8BC23BB238BC7EFBF786F8EB18DAFC95EACEB9BDADAAFE02E06DCC5322821F03A95DF48AC3F875F3F877928417553C69A942A0C742825BC61917670CA9F8919FED35C6ABDB456282459A7AC9010CD90CD3679C38392E9989D3B0DF5D934F60B9DDAD5FA1119016C41085693058AD2F44DC4FFD8F57F293F0E4B7D0FC87695B7E0C3EBC509D55DA0C62BC76289A7A894CFE2CD560C7FBCB8EBA1F7A0BDD25A789454D454F2D37FF26C5125EF562584F1B24C96D0E6493214A77FAA3B4C0376D976982E4ABE8BBC3A5E2E2182D78A3F1A4BB4951692B187DEA48DF17658A95A85B7150877F0B1115B5BE461C3587FE4F11E3445675B67E5FA0BF746470158A17F8E02B0F514EFFD80D313E1B4454F06380D288A7506D26323C837A0718C3270CC34C7218D22B1EC5AD02727292F32AC9C145C3B6B99D2467868E6866B4C77C23C5BCD931982B666E41B4EDEC5CAC7CCC569D12E7B7D7069E735151B60219C306371CE2803199959AA9AEEF400D6138125EE056B1061902B18E5EB1931C61CBA3C6D510A2034A30BE858C00946BC1FAA799E17C945A892D7793E2D1182184BA25EA01594CC238F1AF9B493C9765A8AE954333CEE878A1871461513E34EDCC479A980827E5B4696DD0031CE2721D1C8B6589923C9B6E4505C8B9650B3D0EC32FC4760F97B3CBBF69BDA70BB1D55CA11738F082B814958C368DB1C0879CD22AC1055A855CA18CA31ACC15553E77FFCE180D26726BF31941E1D4F3A32888DE68433A9010F2053608718A8516988970223B57D020B1B082095585C3012537FC505F6113E8BA38FD8B9BFD7511A0E6F895D134478236872A0360A286FD2A0A334C4710D41E480CA8672DD373CBB32DC18BA0FEF9CA4738A2221DFD2726B8D47118AEAA3073B876C0D61CA7B2AE43EA1837D15D05DEB8D938AA1C062BAB02D6BDDBF293362666416D7D8E9D99CC43C70931818156708319B81D409ED285A38A8D7D4EC55D11971E617C2644409EB3019903638DF53BB2E35C4B2439C7096437100CF0621A87981DEA770F14C83F4415CD0D890434304A1E1F16B656346EED92BE31E8264BB20D3E4B098D088C15B918818AD630B1B471766AF2AFE98274797C376159631230F5C31C3884951B73EDF887113195894E391C868DC24C08A0D7BF925DF47E20425D1794C72195434902952EF6B26E9758A955CA87351858B3B95A6696C383B82163058BC84EE26B5B07891031713300955726BD36C906E6E7BA8ADCE66CCDE486DD934D8D7186C0A68CACC5ADDD7E84789C3E4316A896063E068D831A55CBCF83CF62D2134526986086D3E469800A96E15ADA669E888317935B1ADC1162D54022025E352CEDE2035C6799FAFA311CCA3EF5FDF2950D8DDC23E2D44762C0A62AF16921BC64B541E1059DBC379866E0654CC50B35E77A045498240819884961343F738659354ED133216BA9C4449E61A2D1D2A339A877F95253EA791E1F306CD8AD48770F9315F55BBE840EC868676F85D86FA3AC3F1DBD03AAED59928BF42DCF4902E31F40199C660DE40B83920F2251011772332A82BF0BDA5767D66102B0D91184480B9A1E660045DF380FD0106C40CFB561E0D0C96BD35DA4D27E57054FAA02C3666686B4EDA5BEA83C57947F11B6FB59898CFB05C65B151878F025007EE8C1D0B7B40E4D14B6F63886C4D44D71019048B06326860D69041F444F2653056C3C76540C8387A7F0764FE067F3FF18D',6);
INSERT INTO "billing_piece" VALUES(7,X'7801ED5BDB72DB46167C4F55FE0195E7D1D4DC2F7993E438D1D6CA562D93CD332C8E65944982058056E96DFF61FF305F921E5C4810842829B6B2D452BE90A0441D91D373CEE9D33D3CBDBECE578BEA5D3A0FE4B4B9BE987657E7ABA2088BEBBBF37C1AC8BF429566B350D44F7D5F6437D9823477BD1F48AB70931777E4A2FC6DF1219BCDD20FB375DC4928BE64D7819CADA637A1BA44CC19394B67E9E23A20427B5547BF5A15D79FD232BC2FA6A1E8BE33A9D2A27A835F40AE8AEC0BEE2FD3E273A8AED2BB795854EF9755962FC8793A5FA6D9CD0201BBCB3A62F7E0D7BB657C0177F5FD3FB345B8A8C21C4FEE2EEB27FF9E179FB3C5CD659866E96419168855E0BA6AAEFF9DCE56E1743A6D1E9DB56FF27C965D7F2E49F7F062BE2C4259E22595EB859B4CAEDE86402ED3457A13A6ED6AE02BDF7F773AC3FBBC4580E43CFFF811CF11527BCD1933CC5BE58C679EFC3679437E498B22BFBDC17B4F9A373FF215EF98B6823B6DBD32DA3AC5BBF56A7F267913E6E9629A9C15B8256FD35919C824CC3E9E74F8744013CD9576420A2F9CF7521BE534399DDDA677E549BE48CA90022572F5FE4470C91C114C981366F18F44E4CFEE3671B495782BD672E384F55A33497ECE3E56085195C91FFFF96F3269624D9658AF1C6B9D5C15F974755D95E414B71158BD1B838F06F9B10BC69914823A4F3C6E2D619431BC46A32C919249C90DE1423A6A4DFDAD5710BA757B1A08E21E10CEDB4A902CB1D94BE284765478621515AEC1821B0D0C84510217C47B46BD3F0E289C43663BAF94442E38C9E3DE2667A18C093143857D6C4E8CC5E1F7055AE785E15E522B9051D4F2160A248225DC3BFC73C04852A15EA1F85A28C4FD500CB24371E1295744DA785B57AA9830844B9456A189F29AAA03488E5F8BD5FF6BAF60A4F7F7609B81D28C4B2994E48A477AA03C27178B2F3968D53499E78BEAD3EC2E7664AB95529B8EEC871D592AF475EB39E7E8ED4E3026B0BD762AD06097EE690C63F1462AD176C07545E2163F4F65BBF3EBED2F95F10E250A1444C6B6ED387500083DFC159B9A316D2F2579223623A5693BE08FC9F6639422671D350D596A4A94B0565B828DC6B912841B832275E06DE35BE50F98B5B760C796492FBD453327EFC26D02467D139E08CF6E28BE37D6266B9862AEE34C2D22C893486F41C7810C47525310F3A3C89ADD65DCBB8AFB12663794D81B6B27570CF60495B2C1A42E6775F610210466334E9C149180FD2DB8BC0BD52DC6D976E81B1BF7CE8BAC0A39314628C3506D8DE49E198F0D14FF80994869197A858E15C06A4D2E57B32A5BA61877EBADFE4B3E0F35CBDFB7A6BB61F8BD71D63B5CA0B450D38E6EF53A2AE70CB10EF3262607D05876ECAB28F6ACE2A0820B1607E17E0157500980BB3720FD42F38E7B3E7B87FDDA3D39C636FE97EC4529CA742FDBF1FA2CB88B63367230DF4DBCAFEB8A86F4579807A69F761E6D16191A1203EF304A7BD00E4BC13E5E442DB55E5A2B148AAC535648543136ECF58F2AA66371EE0DB4AEA69C294355BF2BC58A00B6A01C681B179AA2E41FFD3A0E5BFD1A90912E6FA969765EB32D39E41CF478A88E1E2DBE13579E3DEB5B35FCE9EAAE8704851CD25A78AB39779CFCF08F3C5B54C987550965BC2C9325C479920CD5E91FEA09D3606A6C274C1735DF455E9D2E9750C16BC91F8325C64A0BCDD86B500734193BEC54ADC4DB0A847B069891583BE4612B586FCB7306905AC1B1661050A9B9265248A5F0FAB9E082FA031F5AF40B066A879F0C801A7014C79CA1BC5FA3B8E1A0CA10C3AC168C78CB3A627D9C7985D181632D2C53DA08EF9535D8CD57459867AB793243D6D6947C6B91F7D1F2B170D12FDA176F9D5D06FA13358D2AD35640A4135AB257F80E2356586A1B5EF40AD63381251E046B9061917D504C4F7531AC6F62CED5639E0596B0F8285C9986069CC1E4FD54CDF3BC48AE4295BCCDF36949BC8231898681595032CF41C3E4F37A93AD5F0A7BAAB18FD7B6224CCE2863C2F0C45D744C85E0BDCDBEEC2CC4E85042A3916DB732275014070EA5C47BD112EE24864A86FF482CFFC0CAF67E539B6E1BB3722CDCA3D34A6BE33A2AD6A6150436F42ACCBD1E738652606AD0DB20DA5269BEFFEE15A5BF58FCC6507A7A3E79886CA04E9B7C42B7460D84AFE739D835661708D92EBA9B4785158E208054E2E48291B0FD61704545725B235D53EB7DA93416E7E15947C1DFEFA4CF061A077D2B8AD8A81292C05DA00A46A7F554FB63CAA0B1D5FC56A83C7E72C28E40E9EA2B265661C0C70882C91692893731670CCAA010C7848E3338090071C338A918FA2BDC855D59EBE1A332236146BCB826CE9ACCA1974B8A1EB9A96306709058CC14A65A0595C543D332D4E957489E7E526317D91121AC836440D9B0F88A42F1DA40A3D074082479AFC1DCBC8D26506405CA1D1334E04228E6D016344EC8611C82CEF0F4636563411E3A57E69005B0D93670C47A46345823BC0A0E271BE04055A39CBFC2F1C4537E63703CF284190EF3A146F59B4ACC9B48C0BC75A863314960C051AB0E1E151F69133692F328C10C1A1AA814A98F6B26E96D8A13B9D0E6A206178F54C2078BE72E393B811030986AA0BA490D971EFE3498984048B8775F71CA632CDE4867D92E5FEB0EC335ECEA2D1D1FA3569C3885A99538460D10B29CEAC3CF9B9784D048A31922B4FD183459018CBEB42DB08388C231606454945471264DC09B95C783D47332E787E7198E235294F50F4841C0868C6D35129C80B939D0661E1DDCA3296ECF09C8E34719A830E05D7D394D30CEE02F0030461C8B861BC79D3F7C6AF6AD6A5A9C601C93508251F1D176C0552DF9A92CF1218D0C1F36688E477D0AD79FF355B57FF2DF8DC3EF0BB4EE320E2C00A7B136E40C06318A15EA173E4301AF1823155E1675873F58BE043CC4FD780C7A8A89CE4D5F268B4D06354BD56725307A429D11E83A873F5D7E2B5CC0C9A0E77A8C2EC2C0DF32500CE5D0237D9444361668C7205D475A678A867E8CCF1DF43205B50CE729600740646614623A544B75F8FAD88B0064C708ED0132481529E1C1F40719E44E645D38F68D4216C566835C4201FB13E78BEFB6',7);
CREATE TABLE "billing_reconciliation" ("month" date NOT NULL PRIMARY KEY, "inputs" varchar(64) NOT NULL, "at" datetime NULL, "wanted" bool NOT NULL, "counts" text NULL CHECK ((JSON_VALID("counts") OR "counts" IS NULL)));
INSERT INTO "billing_reconciliation" VALUES('2026-06-01','6a410fdf7012bc9366ab67a3db6fd791a4643f7fc47888e232d809272e368b6a','2026-12-24 18:54:15.077240',0,'{"balances": 1, "flagged_count": 0, "differs_count": 0, "unknown_count": 0, "unreported_count": 0, "no_po_count": 0, "past_cap_count": 0, "biller_count": 0, "tied_count": 0, "not_compared_count": 1, "while_off": 0}');
INSERT INTO "billing_reconciliation" VALUES('2026-07-01','21de85815eca03c369749038043c6afef9cfcc6e34cdaf48d69ece1ed8418c4a','2026-12-24 18:54:15.152495',0,'{"balances": 4, "flagged_count": 0, "differs_count": 0, "unknown_count": 0, "unreported_count": 0, "no_po_count": 0, "past_cap_count": 0, "biller_count": 0, "tied_count": 0, "not_compared_count": 4, "while_off": 0}');
INSERT INTO "billing_reconciliation" VALUES('2026-08-01','07260b33936e299de255ac6e12f01b5bfcb267e0953baf582aa5884b0e7eac76','2026-12-24 18:54:15.223276',0,'{"balances": 6, "flagged_count": 0, "differs_count": 0, "unknown_count": 0, "unreported_count": 0, "no_po_count": 0, "past_cap_count": 0, "biller_count": 0, "tied_count": 0, "not_compared_count": 6, "while_off": 0}');
INSERT INTO "billing_reconciliation" VALUES('2026-09-01','a881bed6b513f0ad4b6ee2ace413ba27f93f5eadadea6b84285ae30ec979ff8d','2026-12-24 18:54:15.296744',0,'{"balances": 6, "flagged_count": 0, "differs_count": 0, "unknown_count": 0, "unreported_count": 0, "no_po_count": 0, "past_cap_count": 0, "biller_count": 0, "tied_count": 6, "not_compared_count": 0, "while_off": 0}');
INSERT INTO "billing_reconciliation" VALUES('2026-10-01','c29b00aed83aa6a7e292e5b34e27fd611ac0c70942a54895eafd7c0cb243be21','2026-12-24 18:54:15.383081',0,'{"balances": 6, "flagged_count": 0, "differs_count": 0, "unknown_count": 0, "unreported_count": 0, "no_po_count": 0, "past_cap_count": 0, "biller_count": 0, "tied_count": 6, "not_compared_count": 0, "while_off": 0}');
INSERT INTO "billing_reconciliation" VALUES('2026-11-01','4f702514d12cbb5ea14d83ebca44c2b973f9ef3d4f66a6d62347bb54abbe1f20','2026-12-24 18:54:15.482354',0,'{"balances": 6, "flagged_count": 1, "differs_count": 0, "unknown_count": 0, "unreported_count": 0, "no_po_count": 0, "past_cap_count": 1, "biller_count": 0, "tied_count": 6, "not_compared_count": 0, "while_off": 0}');
CREATE TABLE "billing_release" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "number" varchar(9) NOT NULL UNIQUE, "month" date NOT NULL, "run" smallint unsigned NOT NULL CHECK ("run" >= 0), "by_hand" bool NOT NULL, "at" datetime NOT NULL, "note" text NOT NULL, "seal" varchar(64) NOT NULL UNIQUE, "by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_release" VALUES(1,'B2609-1','2026-09-01',1,0,'2026-12-24 18:54:14.568852','','e7b07fd1c80272efa95531e900bf1683a3ea6bcbbb0b35c93ea904338d189796',3);
INSERT INTO "billing_release" VALUES(2,'B2610-1','2026-10-01',1,0,'2026-12-24 18:54:14.764710','','fee420b0004a3927eff4e19cd8566e425f12b4a75c0ff3b30c6fc4baa719cdec',3);
CREATE TABLE "billing_releasedline" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "account_id" varchar(64) NOT NULL, "balance_id" varchar(64) NOT NULL, "po_number" text NOT NULL, "currency" varchar(3) NOT NULL, "account_name" text NOT NULL, "name" text NOT NULL, "billed_by" text NOT NULL, "terms" varchar(16) NOT NULL, "search_text" text NOT NULL, "number" varchar(16) NOT NULL UNIQUE, "document" varchar(16) NOT NULL, "corrects" bool NOT NULL, "amount" bigint NOT NULL, "fees" bigint NOT NULL, "release_id" varchar(9) NOT NULL REFERENCES "billing_release" ("number") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_releasedline" VALUES(1,'2026-09-01','235951006097486909','5145823292899356485','PO-60938','USD','Alderwick Coffee','Always-on search','Retailer','arrears','alderwick coffee
235951006097486909
always-on search
5145823292899356485
po-60938','B2609-1-000001','R2609-1-000001',0,308373000,33040000,'B2609-1');
INSERT INTO "billing_releasedline" VALUES(2,'2026-09-01','235951006097486909','4501332431411006491','PO-75444','USD','Alderwick Coffee','Invoiced monthly','Retailer','arrears','alderwick coffee
235951006097486909
invoiced monthly
4501332431411006491
po-75444','B2609-1-000002','R2609-1-000002',0,513366800,55003600,'B2609-1');
INSERT INTO "billing_releasedline" VALUES(3,'2026-09-01','9451097578730914463','21848239804822359221','PO-29763','USD','Brightmoor Pet Foods','Sponsored products','Retailer','prepaid','brightmoor pet foods
9451097578730914463
sponsored products
21848239804822359221
po-29763','B2609-1-000003','R2609-1-000003',0,64986900,64986900,'B2609-1');
INSERT INTO "billing_releasedline" VALUES(4,'2026-09-01','9451097578730914463','239376633535544753','PO-80598','USD','Brightmoor Pet Foods','August promotion','Retailer','prepaid','brightmoor pet foods
9451097578730914463
august promotion
239376633535544753
po-80598','B2609-1-000004','R2609-1-000004',0,23419900,23419900,'B2609-1');
INSERT INTO "billing_releasedline" VALUES(5,'2026-10-01','235951006097486909','5145823292899356485','PO-21308','USD','Alderwick Coffee','Always-on search','Retailer','arrears','alderwick coffee
235951006097486909
always-on search
5145823292899356485
po-21308','B2610-1-000001','R2610-1-000001',0,323725200,34684800,'B2610-1');
INSERT INTO "billing_releasedline" VALUES(6,'2026-10-01','235951006097486909','4501332431411006491','PO-75444','USD','Alderwick Coffee','Invoiced monthly','Retailer','arrears','alderwick coffee
235951006097486909
invoiced monthly
4501332431411006491
po-75444','B2610-1-000002','R2610-1-000002',0,550980200,58290400,'B2610-1');
INSERT INTO "billing_releasedline" VALUES(7,'2026-10-01','9451097578730914463','21848239804822359221','PO-29763','USD','Brightmoor Pet Foods','Sponsored products','Retailer','prepaid','brightmoor pet foods
9451097578730914463
sponsored products
21848239804822359221
po-29763','B2610-1-000003','R2610-1-000003',0,70782300,70782300,'B2610-1');
INSERT INTO "billing_releasedline" VALUES(8,'2026-10-01','9451097578730914463','96906148891870564175','PO-60776','USD','Brightmoor Pet Foods','Brand awareness','Retailer','prepaid','brightmoor pet foods
9451097578730914463
brand awareness
96906148891870564175
po-60776','B2610-1-000004','R2610-1-000004',0,19171000,19171000,'B2610-1');
CREATE TABLE "billing_releasehandover" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "layout" varchar(40) NOT NULL, "at" datetime NOT NULL, "file_name" text NOT NULL, "rows" integer unsigned NOT NULL CHECK ("rows" >= 0), "sha256" varchar(64) NOT NULL, "by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "release_id" varchar(9) NOT NULL REFERENCES "billing_release" ("number") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_releasehandover" VALUES(1,'Plain','2026-12-24 18:54:14.597899','billing-B2609-1-plain.csv',4,'f222b675c3ab991a1c10d256e9c44abbfaae027dd2a1b1ac5a69085b5be0be42',3,'B2609-1');
INSERT INTO "billing_releasehandover" VALUES(2,'Plain','2026-12-24 18:54:14.783316','billing-B2610-1-plain.csv',4,'b046b6f658a56c1f5f3971fa110c2bf889d858bb79a5ba7a5163f7a379b24c33',3,'B2610-1');
CREATE TABLE "billing_report" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "state" varchar(16) NOT NULL, "source" varchar(16) NOT NULL, "at" datetime NOT NULL, "file_name" text NOT NULL, "size" bigint unsigned NOT NULL CHECK ("size" >= 0), "sha256" varchar(64) NOT NULL, "row_count" integer unsigned NOT NULL CHECK ("row_count" >= 0), "further" text NOT NULL CHECK ((JSON_VALID("further") OR "further" IS NULL)), "wordy" text NOT NULL CHECK ((JSON_VALID("wordy") OR "wordy" IS NULL)), "stood_at" datetime NULL, "seen_again_at" datetime NULL, "working_at" datetime NULL, "readings" smallint unsigned NOT NULL CHECK ("readings" >= 0), "problem" text NOT NULL, "doubts" text NOT NULL CHECK ((JSON_VALID("doubts") OR "doubts" IS NULL)), "notes" text NOT NULL CHECK ((JSON_VALID("notes") OR "notes" IS NULL)), "decided_at" datetime NULL, "reason" text NOT NULL, "by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "decided_by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "supply_id" varchar(64) NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_report" VALUES(1,'2026-06-01','current','imported','2026-12-24 18:54:13.968324','billing-report-2026-06.csv',3611,'55900dc95a6a0ab30d23043fd97ebcacaefef550ec5bbe6703bb24e2e4a79ff5',8,'{"billableclicks": "BillableClicks", "billableimpressions": "BillableImpressions", "retailersspfee": "RetailerSSPFee", "managedservicefee": "ManagedServiceFee"}','[]','2026-12-24 18:54:14.022035',NULL,'2026-12-24 18:54:14.016466',1,'','[]','[]',NULL,'',NULL,NULL,'980572185794657841');
INSERT INTO "billing_report" VALUES(2,'2026-07-01','current','imported','2026-12-24 18:54:14.033733','billing-report-2026-07.csv',8881,'4b90b2fa20972c711abd17284dbb21e08fe1237496e76ff6d08487418228a356',22,'{"billableclicks": "BillableClicks", "billableimpressions": "BillableImpressions", "retailersspfee": "RetailerSSPFee", "managedservicefee": "ManagedServiceFee"}','[]','2026-12-24 18:54:14.076856',NULL,'2026-12-24 18:54:14.072801',1,'','[]','[]',NULL,'',NULL,NULL,'980572185794657841');
INSERT INTO "billing_report" VALUES(3,'2026-08-01','current','imported','2026-12-24 18:54:14.084778','billing-report-2026-08.csv',11466,'9f74ef90c33c09aeb04864bf456c276a1ca3efaa6c6cc1830abf97f2b3aa774c',28,'{"billableclicks": "BillableClicks", "billableimpressions": "BillableImpressions", "retailersspfee": "RetailerSSPFee", "managedservicefee": "ManagedServiceFee"}','[]','2026-12-24 18:54:14.131019',NULL,'2026-12-24 18:54:14.125841',1,'','[]','[]',NULL,'',NULL,NULL,'980572185794657841');
INSERT INTO "billing_report" VALUES(4,'2026-09-01','current','imported','2026-12-24 18:54:14.138895','billing-report-2026-09.csv',11826,'826e15c8e52060b945dd7fb50d290d1bd9a61e6fd93316c02b784cb466d15dea',29,'{"billableclicks": "BillableClicks", "billableimpressions": "BillableImpressions", "retailersspfee": "RetailerSSPFee", "managedservicefee": "ManagedServiceFee"}','[]','2026-12-24 18:54:14.183029',NULL,'2026-12-24 18:54:14.179275',1,'','[]','[]',NULL,'',NULL,NULL,'980572185794657841');
INSERT INTO "billing_report" VALUES(5,'2026-10-01','replaced','imported','2026-12-24 18:54:14.192148','billing-report-2026-10.csv',14265,'ece453d88f700200f4ab492d7787aada0df11dae9a70129f15954632373f2dde',35,'{"billableclicks": "BillableClicks", "billableimpressions": "BillableImpressions", "retailersspfee": "RetailerSSPFee", "managedservicefee": "ManagedServiceFee"}','[]','2026-12-24 18:54:14.240357',NULL,'2026-12-24 18:54:14.235606',1,'','[]','[]',NULL,'',NULL,NULL,'980572185794657841');
INSERT INTO "billing_report" VALUES(6,'2026-11-01','current','imported','2026-12-24 18:54:14.249577','billing-report-2026-11.csv',14277,'0a208e89b961fefb6058c3af0f0c69a50150297e5857a5387a27a721d5242399',35,'{"billableclicks": "BillableClicks", "billableimpressions": "BillableImpressions", "retailersspfee": "RetailerSSPFee", "managedservicefee": "ManagedServiceFee"}','[]','2026-12-24 18:54:14.300264',NULL,'2026-12-24 18:54:14.296030',1,'','[]','[]',NULL,'',NULL,NULL,'980572185794657841');
INSERT INTO "billing_report" VALUES(7,'2026-10-01','current','imported','2026-12-24 18:54:14.787106','billing-report-2026-10.csv',14268,'b7d1a5d9420699da19519e9bb2f1e9a08755ff9eb6a59f9a28de183369546f7e',35,'{"billableclicks": "BillableClicks", "billableimpressions": "BillableImpressions", "retailersspfee": "RetailerSSPFee", "managedservicefee": "ManagedServiceFee"}','[]','2026-12-24 18:54:14.853933',NULL,'2026-12-24 18:54:14.846748',1,'','[]','[]',NULL,'',NULL,NULL,'980572185794657841');
CREATE TABLE "billing_row" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "working_media" text NOT NULL, "credit" text NOT NULL, "value_add" text NOT NULL, "further" text NOT NULL, "campaign_id" text NOT NULL, "campaign_name" text NOT NULL, "line_item_id" text NOT NULL, "line_item_name" text NOT NULL, "texts" text NOT NULL CHECK ((JSON_VALID("texts") OR "texts" IS NULL)), "total_id" bigint NOT NULL REFERENCES "billing_total" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_row" VALUES(1,'105.55','0','0','{"billableclicks": "214", "managedservicefee": "19.00", "retailersspfee": "8.48", "billableimpressions": "33745"}','37305368229302939479','Premium line – Product pages','373053682293029394791','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',1);
INSERT INTO "billing_row" VALUES(2,'93.79','0','0','{"billableclicks": "187", "managedservicefee": "16.88", "retailersspfee": "7.50", "billableimpressions": "29992"}','37305368229302939479','Premium line – Product pages','373053682293029394792','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',1);
INSERT INTO "billing_row" VALUES(3,'82.06','0','0','{"billableclicks": "164", "managedservicefee": "14.77", "retailersspfee": "6.56", "billableimpressions": "26243"}','72175169063716412857','New range – Home page','721751690637164128571','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',1);
INSERT INTO "billing_row" VALUES(4,'70.34','0','0','{"billableclicks": "140", "managedservicefee": "12.66", "retailersspfee": "5.62", "billableimpressions": "22494"}','72175169063716412857','New range – Home page','721751690637164128572','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',1);
INSERT INTO "billing_row" VALUES(5,'58.62','0','0','{"billableclicks": "117", "managedservicefee": "10.55", "retailersspfee": "4.68", "billableimpressions": "18745"}','8655727968340787703','Best sellers – Search','86557279683407877031','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',1);
INSERT INTO "billing_row" VALUES(6,'46.89','0','0','{"billableclicks": "93", "managedservicefee": "8.44", "retailersspfee": "3.75", "billableimpressions": "14996"}','8655727968340787703','Best sellers – Search','86557279683407877032','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',1);
INSERT INTO "billing_row" VALUES(7,'35.17','0','0','{"billableclicks": "70", "managedservicefee": "6.33", "retailersspfee": "2.81", "billableimpressions": "11247"}','90559215654864565913','Gift sets – Search','905592156548645659131','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',1);
INSERT INTO "billing_row" VALUES(8,'23.44','0','0','{"billableclicks": "46", "managedservicefee": "4.22", "retailersspfee": "1.87", "billableimpressions": "7498"}','90559215654864565913','Gift sets – Search','905592156548645659132','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',1);
INSERT INTO "billing_row" VALUES(9,'12473.62','0','0','{"billableclicks": "24949", "retailersspfee": "1496.85", "billableimpressions": "3991544"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',2);
INSERT INTO "billing_row" VALUES(10,'9978.87','0','0','{"billableclicks": "19957", "retailersspfee": "1197.46", "billableimpressions": "3193234"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',2);
INSERT INTO "billing_row" VALUES(11,'7484.15','0','0','{"billableclicks": "14968", "retailersspfee": "898.09", "billableimpressions": "2394925"}','465971457039397689','New range – Category pages','4659714570393976891','New range – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',2);
INSERT INTO "billing_row" VALUES(12,'4989.43','0','0','{"billableclicks": "9978", "retailersspfee": "598.73", "billableimpressions": "1596617"}','465971457039397689','New range – Category pages','4659714570393976892','New range – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',2);
INSERT INTO "billing_row" VALUES(13,'7979.24','0','0','{"billableclicks": "15960", "retailersspfee": "957.52", "billableimpressions": "2553316"}','5573060771682795503','Gift sets – Search','55730607716827955031','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',3);
INSERT INTO "billing_row" VALUES(14,'6383.37','0','0','{"billableclicks": "12766", "retailersspfee": "766.00", "billableimpressions": "2042651"}','5573060771682795503','Gift sets – Search','55730607716827955032','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',3);
INSERT INTO "billing_row" VALUES(15,'4787.53','0','0','{"billableclicks": "9574", "retailersspfee": "574.50", "billableimpressions": "1531988"}','88006894439558315573','Best sellers – Search','880068944395583155731','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',3);
INSERT INTO "billing_row" VALUES(16,'3191.68','0','0','{"billableclicks": "6383", "retailersspfee": "383.00", "billableimpressions": "1021325"}','88006894439558315573','Best sellers – Search','880068944395583155732','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',3);
INSERT INTO "billing_row" VALUES(17,'129.99','0','0','{"billableclicks": "262", "retailersspfee": "15.62", "billableimpressions": "41567"}','129337079153878755','Multipacks – Home page','1293370791538787551','Multipacks – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',4);
INSERT INTO "billing_row" VALUES(18,'111.38','0','0','{"billableclicks": "222", "retailersspfee": "13.36", "billableimpressions": "35626"}','129337079153878755','Multipacks – Home page','1293370791538787552','Multipacks – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',4);
INSERT INTO "billing_row" VALUES(19,'92.82','0','0','{"billableclicks": "185", "retailersspfee": "11.13", "billableimpressions": "29688"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',4);
INSERT INTO "billing_row" VALUES(20,'74.25','0','0','{"billableclicks": "148", "retailersspfee": "8.91", "billableimpressions": "23751"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',4);
INSERT INTO "billing_row" VALUES(21,'55.69','0','0','{"billableclicks": "111", "retailersspfee": "6.68", "billableimpressions": "17813"}','79377240438472313001','New range – Home page','793772404384723130011','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',4);
INSERT INTO "billing_row" VALUES(22,'37.12','0','0','{"billableclicks": "74", "retailersspfee": "4.45", "billableimpressions": "11875"}','79377240438472313001','New range – Home page','793772404384723130012','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',4);
INSERT INTO "billing_row" VALUES(23,'5992.97','0','0','{"billableclicks": "11988", "managedservicefee": "1078.76", "retailersspfee": "479.45", "billableimpressions": "1917720"}','37305368229302939479','Premium line – Product pages','373053682293029394791','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',5);
INSERT INTO "billing_row" VALUES(24,'5327.05','0','0','{"billableclicks": "10654", "managedservicefee": "958.86", "retailersspfee": "426.16", "billableimpressions": "1704640"}','37305368229302939479','Premium line – Product pages','373053682293029394792','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',5);
INSERT INTO "billing_row" VALUES(25,'4661.17','0','0','{"billableclicks": "9322", "managedservicefee": "839.01", "retailersspfee": "372.89", "billableimpressions": "1491560"}','72175169063716412857','New range – Home page','721751690637164128571','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',5);
INSERT INTO "billing_row" VALUES(26,'3995.28','0','0','{"billableclicks": "7990", "managedservicefee": "719.15", "retailersspfee": "319.62", "billableimpressions": "1278480"}','72175169063716412857','New range – Home page','721751690637164128572','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',5);
INSERT INTO "billing_row" VALUES(27,'3329.40','0','0','{"billableclicks": "6658", "managedservicefee": "599.29", "retailersspfee": "266.35", "billableimpressions": "1065400"}','8655727968340787703','Best sellers – Search','86557279683407877031','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',5);
INSERT INTO "billing_row" VALUES(28,'2663.52','0','0','{"billableclicks": "5327", "managedservicefee": "479.43", "retailersspfee": "213.08", "billableimpressions": "852320"}','8655727968340787703','Best sellers – Search','86557279683407877032','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',5);
INSERT INTO "billing_row" VALUES(29,'1997.64','0','0','{"billableclicks": "3995", "managedservicefee": "359.57", "retailersspfee": "159.81", "billableimpressions": "639240"}','90559215654864565913','Gift sets – Search','905592156548645659131','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',5);
INSERT INTO "billing_row" VALUES(30,'1331.76','0','0','{"billableclicks": "2663", "managedservicefee": "239.71", "retailersspfee": "106.54", "billableimpressions": "426160"}','90559215654864565913','Gift sets – Search','905592156548645659132','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',5);
INSERT INTO "billing_row" VALUES(31,'17319.80','0','0','{"billableclicks": "34641", "retailersspfee": "2078.38", "billableimpressions": "5542287"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',6);
INSERT INTO "billing_row" VALUES(32,'13855.84','0','0','{"billableclicks": "27711", "retailersspfee": "1662.70", "billableimpressions": "4433828"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',6);
INSERT INTO "billing_row" VALUES(33,'10391.88','0','0','{"billableclicks": "20783", "retailersspfee": "1247.02", "billableimpressions": "3325371"}','465971457039397689','New range – Category pages','4659714570393976891','New range – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',6);
INSERT INTO "billing_row" VALUES(34,'6927.92','0','0','{"billableclicks": "13855", "retailersspfee": "831.35", "billableimpressions": "2216914"}','465971457039397689','New range – Category pages','4659714570393976892','New range – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',6);
INSERT INTO "billing_row" VALUES(35,'10278.48','0','0','{"billableclicks": "20558", "retailersspfee": "1233.43", "billableimpressions": "3289087"}','5573060771682795503','Gift sets – Search','55730607716827955031','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',7);
INSERT INTO "billing_row" VALUES(36,'8222.77','0','0','{"billableclicks": "16445", "retailersspfee": "986.73", "billableimpressions": "2631268"}','5573060771682795503','Gift sets – Search','55730607716827955032','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',7);
INSERT INTO "billing_row" VALUES(37,'6167.08','0','0','{"billableclicks": "12334", "retailersspfee": "740.05", "billableimpressions": "1973451"}','88006894439558315573','Best sellers – Search','880068944395583155731','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',7);
INSERT INTO "billing_row" VALUES(38,'4111.38','0','0','{"billableclicks": "8222", "retailersspfee": "493.36", "billableimpressions": "1315634"}','88006894439558315573','Best sellers – Search','880068944395583155732','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',7);
INSERT INTO "billing_row" VALUES(39,'8140.31','0','0','{"billableclicks": "16281", "retailersspfee": "976.85", "billableimpressions": "2604859"}','1198207564959156697','Multipacks – Product pages','11982075649591566971','Multipacks – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',8);
INSERT INTO "billing_row" VALUES(40,'6512.24','0','0','{"billableclicks": "13024", "retailersspfee": "781.46", "billableimpressions": "2083885"}','1198207564959156697','Multipacks – Product pages','11982075649591566972','Multipacks – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',8);
INSERT INTO "billing_row" VALUES(41,'4884.18','0','0','{"billableclicks": "9768", "retailersspfee": "586.10", "billableimpressions": "1562914"}','83215877045629947615','Premium line – Product pages','832158770456299476151','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',8);
INSERT INTO "billing_row" VALUES(42,'3256.12','0','0','{"billableclicks": "6512", "retailersspfee": "390.73", "billableimpressions": "1041942"}','83215877045629947615','Premium line – Product pages','832158770456299476152','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',8);
INSERT INTO "billing_row" VALUES(43,'2445.86','0','0','{"billableclicks": "4894", "retailersspfee": "293.53", "billableimpressions": "782634"}','129337079153878755','Multipacks – Home page','1293370791538787551','Multipacks – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',9);
INSERT INTO "billing_row" VALUES(44,'2096.44','0','0','{"billableclicks": "4192", "retailersspfee": "251.57", "billableimpressions": "670826"}','129337079153878755','Multipacks – Home page','1293370791538787552','Multipacks – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',9);
INSERT INTO "billing_row" VALUES(45,'1747.03','0','0','{"billableclicks": "3493", "retailersspfee": "209.64", "billableimpressions": "559022"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',9);
INSERT INTO "billing_row" VALUES(46,'1397.62','0','0','{"billableclicks": "2795", "retailersspfee": "167.71", "billableimpressions": "447217"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',9);
INSERT INTO "billing_row" VALUES(47,'1048.22','0','0','{"billableclicks": "2096", "retailersspfee": "125.78", "billableimpressions": "335413"}','79377240438472313001','New range – Home page','793772404384723130011','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',9);
INSERT INTO "billing_row" VALUES(48,'698.81','0','0','{"billableclicks": "1397", "retailersspfee": "83.85", "billableimpressions": "223608"}','79377240438472313001','New range – Home page','793772404384723130012','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',9);
INSERT INTO "billing_row" VALUES(49,'6067.22','0','0','{"billableclicks": "12137", "managedservicefee": "1092.13", "retailersspfee": "485.39", "billableimpressions": "1941480"}','37305368229302939479','Premium line – Product pages','373053682293029394791','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',10);
INSERT INTO "billing_row" VALUES(50,'5393.04','0','0','{"billableclicks": "10786", "managedservicefee": "970.74", "retailersspfee": "431.44", "billableimpressions": "1725760"}','37305368229302939479','Premium line – Product pages','373053682293029394792','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',10);
INSERT INTO "billing_row" VALUES(51,'4718.91','0','0','{"billableclicks": "9437", "managedservicefee": "849.40", "retailersspfee": "377.51", "billableimpressions": "1510040"}','72175169063716412857','New range – Home page','721751690637164128571','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',10);
INSERT INTO "billing_row" VALUES(52,'4044.78','0','0','{"billableclicks": "8089", "managedservicefee": "728.06", "retailersspfee": "323.58", "billableimpressions": "1294320"}','72175169063716412857','New range – Home page','721751690637164128572','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',10);
INSERT INTO "billing_row" VALUES(53,'3370.65','0','0','{"billableclicks": "6741", "managedservicefee": "606.71", "retailersspfee": "269.65", "billableimpressions": "1078600"}','8655727968340787703','Best sellers – Search','86557279683407877031','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',10);
INSERT INTO "billing_row" VALUES(54,'2696.52','0','0','{"billableclicks": "5393", "managedservicefee": "485.37", "retailersspfee": "215.72", "billableimpressions": "862880"}','8655727968340787703','Best sellers – Search','86557279683407877032','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',10);
INSERT INTO "billing_row" VALUES(55,'2022.39','0','0','{"billableclicks": "4044", "managedservicefee": "364.03", "retailersspfee": "161.79", "billableimpressions": "647160"}','90559215654864565913','Gift sets – Search','905592156548645659131','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',10);
INSERT INTO "billing_row" VALUES(56,'1348.26','0','0','{"billableclicks": "2696", "managedservicefee": "242.68", "retailersspfee": "107.86", "billableimpressions": "431440"}','90559215654864565913','Gift sets – Search','905592156548645659132','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',10);
INSERT INTO "billing_row" VALUES(57,'2415.66','0','0','{"billableclicks": "4832", "managedservicefee": "434.82", "retailersspfee": "193.26", "billableimpressions": "772992"}','52489649514935877109','New range – Category pages','524896495149358771091','New range – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-19", "campaigntype": "Sponsored Products", "buytype": "Auction"}',11);
INSERT INTO "billing_row" VALUES(58,'1610.44','0','0','{"billableclicks": "3220", "managedservicefee": "289.88", "retailersspfee": "128.83", "billableimpressions": "515328"}','52489649514935877109','New range – Category pages','524896495149358771092','New range – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-19", "campaigntype": "Sponsored Products", "buytype": "Auction"}',11);
INSERT INTO "billing_row" VALUES(59,'16370.13','0','0','{"billableclicks": "32740", "retailersspfee": "1964.43", "billableimpressions": "5238400"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',12);
INSERT INTO "billing_row" VALUES(60,'13096.09','0','0','{"billableclicks": "26192", "retailersspfee": "1571.53", "billableimpressions": "4190720"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',12);
INSERT INTO "billing_row" VALUES(61,'9822.06','0','0','{"billableclicks": "19644", "retailersspfee": "1178.64", "billableimpressions": "3143040"}','465971457039397689','New range – Category pages','4659714570393976891','New range – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',12);
INSERT INTO "billing_row" VALUES(62,'6548.04','0','0','{"billableclicks": "13096", "retailersspfee": "785.76", "billableimpressions": "2095360"}','465971457039397689','New range – Category pages','4659714570393976892','New range – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',12);
INSERT INTO "billing_row" VALUES(63,'9833.34','101.80','0','{"billableclicks": "19668", "retailersspfee": "1180.00", "billableimpressions": "3146630"}','5573060771682795503','Gift sets – Search','55730607716827955031','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',13);
INSERT INTO "billing_row" VALUES(64,'7866.65','81.42','0','{"billableclicks": "15733", "retailersspfee": "944.00", "billableimpressions": "2517302"}','5573060771682795503','Gift sets – Search','55730607716827955032','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',13);
INSERT INTO "billing_row" VALUES(65,'5899.99','61.07','0','{"billableclicks": "11799", "retailersspfee": "708.00", "billableimpressions": "1887977"}','88006894439558315573','Best sellers – Search','880068944395583155731','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',13);
INSERT INTO "billing_row" VALUES(66,'3933.32','40.71','0','{"billableclicks": "7866", "retailersspfee": "472.00", "billableimpressions": "1258651"}','88006894439558315573','Best sellers – Search','880068944395583155732','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',13);
INSERT INTO "billing_row" VALUES(67,'75','0','0','{}','5573060771682795503','Gift sets – Search','55730607716827955031','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',14);
INSERT INTO "billing_row" VALUES(68,'9828.35','0','0','{"billableclicks": "19658", "retailersspfee": "1179.40", "billableimpressions": "3145030"}','1198207564959156697','Multipacks – Product pages','11982075649591566971','Multipacks – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',15);
INSERT INTO "billing_row" VALUES(69,'7862.66','0','0','{"billableclicks": "15725", "retailersspfee": "943.52", "billableimpressions": "2516022"}','1198207564959156697','Multipacks – Product pages','11982075649591566972','Multipacks – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',15);
INSERT INTO "billing_row" VALUES(70,'5897.00','0','0','{"billableclicks": "11793", "retailersspfee": "707.64", "billableimpressions": "1887017"}','83215877045629947615','Premium line – Product pages','832158770456299476151','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',15);
INSERT INTO "billing_row" VALUES(71,'3931.33','0','0','{"billableclicks": "7862", "retailersspfee": "471.76", "billableimpressions": "1258011"}','83215877045629947615','Premium line – Product pages','832158770456299476152','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',15);
INSERT INTO "billing_row" VALUES(72,'2355.57','0','0','{"billableclicks": "4711", "retailersspfee": "282.68", "billableimpressions": "753760"}','129337079153878755','Multipacks – Home page','1293370791538787551','Multipacks – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',16);
INSERT INTO "billing_row" VALUES(73,'2019.03','0','0','{"billableclicks": "4038", "retailersspfee": "242.28", "billableimpressions": "646080"}','129337079153878755','Multipacks – Home page','1293370791538787552','Multipacks – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',16);
INSERT INTO "billing_row" VALUES(74,'1682.52','0','0','{"billableclicks": "3365", "retailersspfee": "201.90", "billableimpressions": "538400"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',16);
INSERT INTO "billing_row" VALUES(75,'1346.02','0','0','{"billableclicks": "2692", "retailersspfee": "161.52", "billableimpressions": "430720"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',16);
INSERT INTO "billing_row" VALUES(76,'1009.51','0','0','{"billableclicks": "2019", "retailersspfee": "121.14", "billableimpressions": "323040"}','79377240438472313001','New range – Home page','793772404384723130011','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',16);
INSERT INTO "billing_row" VALUES(77,'673.01','0','0','{"billableclicks": "1346", "retailersspfee": "80.76", "billableimpressions": "215360"}','79377240438472313001','New range – Home page','793772404384723130012','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',16);
INSERT INTO "billing_row" VALUES(78,'5112.63','0','0','{"billableclicks": "10229", "managedservicefee": "920.30", "retailersspfee": "409.04", "billableimpressions": "1636007"}','37305368229302939479','Premium line – Product pages','373053682293029394791','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',17);
INSERT INTO "billing_row" VALUES(79,'4544.54','0','0','{"billableclicks": "9088", "managedservicefee": "818.01", "retailersspfee": "363.56", "billableimpressions": "1454225"}','37305368229302939479','Premium line – Product pages','373053682293029394792','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',17);
INSERT INTO "billing_row" VALUES(80,'3976.47','0','0','{"billableclicks": "7952", "managedservicefee": "715.76", "retailersspfee": "318.11", "billableimpressions": "1272447"}','72175169063716412857','New range – Home page','721751690637164128571','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',17);
INSERT INTO "billing_row" VALUES(81,'3408.40','0','0','{"billableclicks": "6816", "managedservicefee": "613.51", "retailersspfee": "272.67", "billableimpressions": "1090669"}','72175169063716412857','New range – Home page','721751690637164128572','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',17);
INSERT INTO "billing_row" VALUES(82,'2840.33','0','0','{"billableclicks": "5680", "managedservicefee": "511.26", "retailersspfee": "227.22", "billableimpressions": "908890"}','8655727968340787703','Best sellers – Search','86557279683407877031','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',17);
INSERT INTO "billing_row" VALUES(83,'2272.27','0','0','{"billableclicks": "4544", "managedservicefee": "409.00", "retailersspfee": "181.78", "billableimpressions": "727112"}','8655727968340787703','Best sellers – Search','86557279683407877032','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',17);
INSERT INTO "billing_row" VALUES(84,'1704.20','0','0','{"billableclicks": "3408", "managedservicefee": "306.75", "retailersspfee": "136.33", "billableimpressions": "545334"}','90559215654864565913','Gift sets – Search','905592156548645659131','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',17);
INSERT INTO "billing_row" VALUES(85,'1136.13','0','0','{"billableclicks": "2272", "managedservicefee": "204.50", "retailersspfee": "90.89", "billableimpressions": "363556"}','90559215654864565913','Gift sets – Search','905592156548645659132','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',17);
INSERT INTO "billing_row" VALUES(86,'5404.61','0','0','{"billableclicks": "10809", "managedservicefee": "972.83", "retailersspfee": "432.37", "billableimpressions": "1729440"}','52489649514935877109','New range – Category pages','524896495149358771091','New range – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-19", "campaigntype": "Sponsored Products", "buytype": "Auction"}',18);
INSERT INTO "billing_row" VALUES(87,'3603.06','0','0','{"billableclicks": "7206", "managedservicefee": "648.55", "retailersspfee": "288.24", "billableimpressions": "1152960"}','52489649514935877109','New range – Category pages','524896495149358771092','New range – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-19", "campaigntype": "Sponsored Products", "buytype": "Auction"}',18);
INSERT INTO "billing_row" VALUES(88,'18042','0','0','{"billableclicks": "34698", "retailersspfee": "2081.80", "billableimpressions": "5551430"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',19);
INSERT INTO "billing_row" VALUES(89,'13878.66','0','0','{"billableclicks": "27757", "retailersspfee": "1665.44", "billableimpressions": "4441142"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',19);
INSERT INTO "billing_row" VALUES(90,'10408.99','0','0','{"billableclicks": "20817", "retailersspfee": "1249.08", "billableimpressions": "3330857"}','465971457039397689','New range – Category pages','4659714570393976891','New range – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',19);
INSERT INTO "billing_row" VALUES(91,'6939.33','0','0','{"billableclicks": "13878", "retailersspfee": "832.72", "billableimpressions": "2220571"}','465971457039397689','New range – Category pages','4659714570393976892','New range – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',19);
INSERT INTO "billing_row" VALUES(92,'10322.89','92.87','0','{"billableclicks": "20647", "retailersspfee": "1238.76", "billableimpressions": "3303316"}','5573060771682795503','Gift sets – Search','55730607716827955031','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',20);
INSERT INTO "billing_row" VALUES(93,'8258.29','74.28','0','{"billableclicks": "16516", "retailersspfee": "990.99", "billableimpressions": "2642651"}','5573060771682795503','Gift sets – Search','55730607716827955032','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',20);
INSERT INTO "billing_row" VALUES(94,'6193.72','55.71','0','{"billableclicks": "12387", "retailersspfee": "743.24", "billableimpressions": "1981988"}','88006894439558315573','Best sellers – Search','880068944395583155731','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',20);
INSERT INTO "billing_row" VALUES(95,'4129.14','37.14','0','{"billableclicks": "8258", "retailersspfee": "495.49", "billableimpressions": "1321325"}','88006894439558315573','Best sellers – Search','880068944395583155732','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',20);
INSERT INTO "billing_row" VALUES(96,'100','0','0','{}','5573060771682795503','Gift sets – Search','55730607716827955031','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',21);
INSERT INTO "billing_row" VALUES(97,'10107.68','0','0','{"billableclicks": "20215", "retailersspfee": "1212.94", "billableimpressions": "3234400"}','1198207564959156697','Multipacks – Product pages','11982075649591566971','Multipacks – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',22);
INSERT INTO "billing_row" VALUES(98,'8086.13','0','0','{"billableclicks": "16172", "retailersspfee": "970.33", "billableimpressions": "2587520"}','1198207564959156697','Multipacks – Product pages','11982075649591566972','Multipacks – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',22);
INSERT INTO "billing_row" VALUES(99,'6064.60','0','0','{"billableclicks": "12129", "retailersspfee": "727.75", "billableimpressions": "1940640"}','83215877045629947615','Premium line – Product pages','832158770456299476151','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',22);
INSERT INTO "billing_row" VALUES(100,'4043.06','0','0','{"billableclicks": "8086", "retailersspfee": "485.16", "billableimpressions": "1293760"}','83215877045629947615','Premium line – Product pages','832158770456299476152','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',22);
INSERT INTO "billing_row" VALUES(101,'2441.67','0','0','{"billableclicks": "4886", "retailersspfee": "293.02", "billableimpressions": "781306"}','129337079153878755','Multipacks – Home page','1293370791538787551','Multipacks – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',23);
INSERT INTO "billing_row" VALUES(102,'2092.86','0','0','{"billableclicks": "4185", "retailersspfee": "251.14", "billableimpressions": "669688"}','129337079153878755','Multipacks – Home page','1293370791538787552','Multipacks – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',23);
INSERT INTO "billing_row" VALUES(103,'1744.05','0','0','{"billableclicks": "3487", "retailersspfee": "209.28", "billableimpressions": "558074"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',23);
INSERT INTO "billing_row" VALUES(104,'1395.24','0','0','{"billableclicks": "2790", "retailersspfee": "167.42", "billableimpressions": "446459"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',23);
INSERT INTO "billing_row" VALUES(105,'1046.43','0','0','{"billableclicks": "2092", "retailersspfee": "125.57", "billableimpressions": "334844"}','79377240438472313001','New range – Home page','793772404384723130011','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',23);
INSERT INTO "billing_row" VALUES(106,'697.62','0','0','{"billableclicks": "1395", "retailersspfee": "83.71", "billableimpressions": "223229"}','79377240438472313001','New range – Home page','793772404384723130012','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',23);
INSERT INTO "billing_row" VALUES(107,'5568.57','0','0','{"billableclicks": "11140", "managedservicefee": "1002.36", "retailersspfee": "445.52", "billableimpressions": "1781905"}','37305368229302939479','Premium line – Product pages','373053682293029394791','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',24);
INSERT INTO "billing_row" VALUES(108,'4949.81','0','0','{"billableclicks": "9899", "managedservicefee": "890.96", "retailersspfee": "395.98", "billableimpressions": "1583912"}','37305368229302939479','Premium line – Product pages','373053682293029394792','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',24);
INSERT INTO "billing_row" VALUES(109,'4331.08','0','0','{"billableclicks": "8662", "managedservicefee": "779.59", "retailersspfee": "346.48", "billableimpressions": "1385923"}','72175169063716412857','New range – Home page','721751690637164128571','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',24);
INSERT INTO "billing_row" VALUES(110,'3712.35','0','0','{"billableclicks": "7424", "managedservicefee": "668.22", "retailersspfee": "296.98", "billableimpressions": "1187934"}','72175169063716412857','New range – Home page','721751690637164128572','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',24);
INSERT INTO "billing_row" VALUES(111,'3093.63','0','0','{"billableclicks": "6187", "managedservicefee": "556.85", "retailersspfee": "247.49", "billableimpressions": "989945"}','8655727968340787703','Best sellers – Search','86557279683407877031','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',24);
INSERT INTO "billing_row" VALUES(112,'2474.90','0','0','{"billableclicks": "4949", "managedservicefee": "445.48", "retailersspfee": "197.99", "billableimpressions": "791956"}','8655727968340787703','Best sellers – Search','86557279683407877032','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',24);
INSERT INTO "billing_row" VALUES(113,'1856.17','0','0','{"billableclicks": "3712", "managedservicefee": "334.11", "retailersspfee": "148.49", "billableimpressions": "593967"}','90559215654864565913','Gift sets – Search','905592156548645659131','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',24);
INSERT INTO "billing_row" VALUES(114,'1237.45','0','0','{"billableclicks": "2474", "managedservicefee": "222.74", "retailersspfee": "98.99", "billableimpressions": "395978"}','90559215654864565913','Gift sets – Search','905592156548645659132','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',24);
INSERT INTO "billing_row" VALUES(115,'1508.24','0','0','{"billableclicks": "3020", "managedservicefee": "271.51", "retailersspfee": "120.69", "billableimpressions": "482600"}','66935277768169261455','Best sellers – Category pages','669352777681692614551','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',25);
INSERT INTO "billing_row" VALUES(116,'1340.62','0','0','{"billableclicks": "2681", "managedservicefee": "241.31", "retailersspfee": "107.25", "billableimpressions": "428974"}','66935277768169261455','Best sellers – Category pages','669352777681692614552','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',25);
INSERT INTO "billing_row" VALUES(117,'1173.04','0','0','{"billableclicks": "2345", "managedservicefee": "211.14", "retailersspfee": "93.84", "billableimpressions": "375352"}','72175169063716412857','New range – Home page','721751690637164128571','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',25);
INSERT INTO "billing_row" VALUES(118,'1005.46','0','0','{"billableclicks": "2010", "managedservicefee": "180.98", "retailersspfee": "80.43", "billableimpressions": "321730"}','72175169063716412857','New range – Home page','721751690637164128572','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',25);
INSERT INTO "billing_row" VALUES(119,'837.89','0','0','{"billableclicks": "1675", "managedservicefee": "150.82", "retailersspfee": "67.03", "billableimpressions": "268109"}','72798031291506929497','Essentials – Checkout','727980312915069294971','Essentials – Checkout: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',25);
INSERT INTO "billing_row" VALUES(120,'670.31','0','0','{"billableclicks": "1340", "managedservicefee": "120.65", "retailersspfee": "53.62", "billableimpressions": "214487"}','72798031291506929497','Essentials – Checkout','727980312915069294972','Essentials – Checkout: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',25);
INSERT INTO "billing_row" VALUES(121,'502.73','0','0','{"billableclicks": "1005", "managedservicefee": "90.49", "retailersspfee": "40.21", "billableimpressions": "160865"}','81619096452625865833','Multipacks – Home page','816190964526258658331','Multipacks – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',25);
INSERT INTO "billing_row" VALUES(122,'335.15','0','0','{"billableclicks": "670", "managedservicefee": "60.32", "retailersspfee": "26.81", "billableimpressions": "107243"}','81619096452625865833','Multipacks – Home page','816190964526258658332','Multipacks – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',25);
INSERT INTO "billing_row" VALUES(123,'16676.57','0','0','{"billableclicks": "33354", "retailersspfee": "2001.20", "billableimpressions": "5336459"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',26);
INSERT INTO "billing_row" VALUES(124,'13341.24','0','0','{"billableclicks": "26682", "retailersspfee": "1600.94", "billableimpressions": "4269165"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',26);
INSERT INTO "billing_row" VALUES(125,'10005.93','0','0','{"billableclicks": "20011", "retailersspfee": "1200.71", "billableimpressions": "3201874"}','465971457039397689','New range – Category pages','4659714570393976891','New range – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',26);
INSERT INTO "billing_row" VALUES(126,'6670.62','0','0','{"billableclicks": "13341", "retailersspfee": "800.47", "billableimpressions": "2134582"}','465971457039397689','New range – Category pages','4659714570393976892','New range – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',26);
INSERT INTO "billing_row" VALUES(127,'9865.53','83.94','0','{"billableclicks": "19732", "retailersspfee": "1183.88", "billableimpressions": "3156916"}','5573060771682795503','Gift sets – Search','55730607716827955031','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',27);
INSERT INTO "billing_row" VALUES(128,'7892.42','67.14','0','{"billableclicks": "15784", "retailersspfee": "947.09", "billableimpressions": "2525531"}','5573060771682795503','Gift sets – Search','55730607716827955032','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',27);
INSERT INTO "billing_row" VALUES(129,'5919.31','50.35','0','{"billableclicks": "11838", "retailersspfee": "710.31", "billableimpressions": "1894148"}','88006894439558315573','Best sellers – Search','880068944395583155731','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',27);
INSERT INTO "billing_row" VALUES(130,'3946.21','33.57','0','{"billableclicks": "7892", "retailersspfee": "473.54", "billableimpressions": "1262765"}','88006894439558315573','Best sellers – Search','880068944395583155732','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',27);
INSERT INTO "billing_row" VALUES(131,'125','0','0','{}','5573060771682795503','Gift sets – Search','55730607716827955031','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',28);
INSERT INTO "billing_row" VALUES(132,'9825.49','0','0','{"billableclicks": "19652", "retailersspfee": "1179.07", "billableimpressions": "3144116"}','1198207564959156697','Multipacks – Product pages','11982075649591566971','Multipacks – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',29);
INSERT INTO "billing_row" VALUES(133,'7860.38','0','0','{"billableclicks": "15720", "retailersspfee": "943.24", "billableimpressions": "2515291"}','1198207564959156697','Multipacks – Product pages','11982075649591566972','Multipacks – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',29);
INSERT INTO "billing_row" VALUES(134,'5895.28','0','0','{"billableclicks": "11790", "retailersspfee": "707.43", "billableimpressions": "1886468"}','83215877045629947615','Premium line – Product pages','832158770456299476151','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',29);
INSERT INTO "billing_row" VALUES(135,'3930.19','0','0','{"billableclicks": "7860", "retailersspfee": "471.62", "billableimpressions": "1257645"}','83215877045629947615','Premium line – Product pages','832158770456299476152','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',29);
INSERT INTO "billing_row" VALUES(136,'2349.45','0','0','{"billableclicks": "4701", "retailersspfee": "281.95", "billableimpressions": "751814"}','129337079153878755','Multipacks – Home page','1293370791538787551','Multipacks – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',30);
INSERT INTO "billing_row" VALUES(137,'2013.77','0','0','{"billableclicks": "4027", "retailersspfee": "241.65", "billableimpressions": "644408"}','129337079153878755','Multipacks – Home page','1293370791538787552','Multipacks – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',30);
INSERT INTO "billing_row" VALUES(138,'1678.14','0','0','{"billableclicks": "3356", "retailersspfee": "201.37", "billableimpressions": "537007"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',30);
INSERT INTO "billing_row" VALUES(139,'1342.51','0','0','{"billableclicks": "2685", "retailersspfee": "161.10", "billableimpressions": "429605"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',30);
INSERT INTO "billing_row" VALUES(140,'1006.88','0','0','{"billableclicks": "2013", "retailersspfee": "120.82", "billableimpressions": "322204"}','79377240438472313001','New range – Home page','793772404384723130011','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',30);
INSERT INTO "billing_row" VALUES(141,'671.25','0','0','{"billableclicks": "1342", "retailersspfee": "80.55", "billableimpressions": "214802"}','79377240438472313001','New range – Home page','793772404384723130012','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',30);
INSERT INTO "billing_row" VALUES(142,'5827.00','0','0','{"billableclicks": "11657", "managedservicefee": "1048.89", "retailersspfee": "466.18", "billableimpressions": "1864607"}','37305368229302939479','Premium line – Product pages','373053682293029394791','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',31);
INSERT INTO "billing_row" VALUES(143,'5179.51','0','0','{"billableclicks": "10358", "managedservicefee": "932.31", "retailersspfee": "414.36", "billableimpressions": "1657425"}','37305368229302939479','Premium line – Product pages','373053682293029394792','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',31);
INSERT INTO "billing_row" VALUES(144,'4532.07','0','0','{"billableclicks": "9064", "managedservicefee": "815.77", "retailersspfee": "362.56", "billableimpressions": "1450247"}','72175169063716412857','New range – Home page','721751690637164128571','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',31);
INSERT INTO "billing_row" VALUES(145,'3884.63','0','0','{"billableclicks": "7769", "managedservicefee": "699.23", "retailersspfee": "310.77", "billableimpressions": "1243069"}','72175169063716412857','New range – Home page','721751690637164128572','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',31);
INSERT INTO "billing_row" VALUES(146,'3237.19','0','0','{"billableclicks": "6474", "managedservicefee": "582.69", "retailersspfee": "258.97", "billableimpressions": "1035890"}','8655727968340787703','Best sellers – Search','86557279683407877031','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',31);
INSERT INTO "billing_row" VALUES(147,'2589.75','0','0','{"billableclicks": "5179", "managedservicefee": "466.15", "retailersspfee": "207.18", "billableimpressions": "828712"}','8655727968340787703','Best sellers – Search','86557279683407877032','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',31);
INSERT INTO "billing_row" VALUES(148,'1942.31','0','0','{"billableclicks": "3884", "managedservicefee": "349.61", "retailersspfee": "155.38", "billableimpressions": "621534"}','90559215654864565913','Gift sets – Search','905592156548645659131','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',31);
INSERT INTO "billing_row" VALUES(149,'1294.87','0','0','{"billableclicks": "2589", "managedservicefee": "233.07", "retailersspfee": "103.59", "billableimpressions": "414356"}','90559215654864565913','Gift sets – Search','905592156548645659132','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',31);
INSERT INTO "billing_row" VALUES(150,'2695.06','0','0','{"billableclicks": "5393", "managedservicefee": "485.12", "retailersspfee": "215.64", "billableimpressions": "862400"}','66935277768169261455','Best sellers – Category pages','669352777681692614551','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',32);
INSERT INTO "billing_row" VALUES(151,'2395.57','0','0','{"billableclicks": "4791", "managedservicefee": "431.20", "retailersspfee": "191.64", "billableimpressions": "766574"}','66935277768169261455','Best sellers – Category pages','669352777681692614552','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',32);
INSERT INTO "billing_row" VALUES(152,'2096.12','0','0','{"billableclicks": "4192", "managedservicefee": "377.30", "retailersspfee": "167.68", "billableimpressions": "670752"}','72175169063716412857','New range – Home page','721751690637164128571','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',32);
INSERT INTO "billing_row" VALUES(153,'1796.67','0','0','{"billableclicks": "3593", "managedservicefee": "323.40", "retailersspfee": "143.73", "billableimpressions": "574930"}','72175169063716412857','New range – Home page','721751690637164128572','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',32);
INSERT INTO "billing_row" VALUES(154,'1497.23','0','0','{"billableclicks": "2994", "managedservicefee": "269.50", "retailersspfee": "119.77", "billableimpressions": "479109"}','72798031291506929497','Essentials – Checkout','727980312915069294971','Essentials – Checkout: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',32);
INSERT INTO "billing_row" VALUES(155,'1197.78','0','0','{"billableclicks": "2395", "managedservicefee": "215.60", "retailersspfee": "95.82", "billableimpressions": "383287"}','72798031291506929497','Essentials – Checkout','727980312915069294972','Essentials – Checkout: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',32);
INSERT INTO "billing_row" VALUES(156,'898.33','0','0','{"billableclicks": "1796", "managedservicefee": "161.70", "retailersspfee": "71.86", "billableimpressions": "287465"}','81619096452625865833','Multipacks – Home page','816190964526258658331','Multipacks – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',32);
INSERT INTO "billing_row" VALUES(157,'598.89','0','0','{"billableclicks": "1197", "managedservicefee": "107.80", "retailersspfee": "47.91", "billableimpressions": "191643"}','81619096452625865833','Multipacks – Home page','816190964526258658332','Multipacks – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',32);
INSERT INTO "billing_row" VALUES(158,'17348.34','0','0','{"billableclicks": "34698", "retailersspfee": "2081.80", "billableimpressions": "5551430"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',33);
INSERT INTO "billing_row" VALUES(159,'13878.66','0','0','{"billableclicks": "27757", "retailersspfee": "1665.44", "billableimpressions": "4441142"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',33);
INSERT INTO "billing_row" VALUES(160,'10408.99','0','0','{"billableclicks": "20817", "retailersspfee": "1249.08", "billableimpressions": "3330857"}','465971457039397689','New range – Category pages','4659714570393976891','New range – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',33);
INSERT INTO "billing_row" VALUES(161,'6939.33','0','0','{"billableclicks": "13878", "retailersspfee": "832.72", "billableimpressions": "2220571"}','465971457039397689','New range – Category pages','4659714570393976892','New range – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-09", "campaigntype": "Sponsored Products", "buytype": "Auction"}',33);
INSERT INTO "billing_row" VALUES(162,'10322.89','92.87','0','{"billableclicks": "20647", "retailersspfee": "1238.76", "billableimpressions": "3303316"}','5573060771682795503','Gift sets – Search','55730607716827955031','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',34);
INSERT INTO "billing_row" VALUES(163,'8258.29','74.28','0','{"billableclicks": "16516", "retailersspfee": "990.99", "billableimpressions": "2642651"}','5573060771682795503','Gift sets – Search','55730607716827955032','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',34);
INSERT INTO "billing_row" VALUES(164,'6193.72','55.71','0','{"billableclicks": "12387", "retailersspfee": "743.24", "billableimpressions": "1981988"}','88006894439558315573','Best sellers – Search','880068944395583155731','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',34);
INSERT INTO "billing_row" VALUES(165,'4129.14','37.14','0','{"billableclicks": "8258", "retailersspfee": "495.49", "billableimpressions": "1321325"}','88006894439558315573','Best sellers – Search','880068944395583155732','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',34);
INSERT INTO "billing_row" VALUES(166,'100','0','0','{}','5573060771682795503','Gift sets – Search','55730607716827955031','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-07-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',35);
INSERT INTO "billing_row" VALUES(167,'10107.68','0','0','{"billableclicks": "20215", "retailersspfee": "1212.94", "billableimpressions": "3234400"}','1198207564959156697','Multipacks – Product pages','11982075649591566971','Multipacks – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',36);
INSERT INTO "billing_row" VALUES(168,'8086.13','0','0','{"billableclicks": "16172", "retailersspfee": "970.33", "billableimpressions": "2587520"}','1198207564959156697','Multipacks – Product pages','11982075649591566972','Multipacks – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',36);
INSERT INTO "billing_row" VALUES(169,'6064.60','0','0','{"billableclicks": "12129", "retailersspfee": "727.75", "billableimpressions": "1940640"}','83215877045629947615','Premium line – Product pages','832158770456299476151','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',36);
INSERT INTO "billing_row" VALUES(170,'4043.06','0','0','{"billableclicks": "8086", "retailersspfee": "485.16", "billableimpressions": "1293760"}','83215877045629947615','Premium line – Product pages','832158770456299476152','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-08-07", "campaigntype": "Sponsored Products", "buytype": "Auction"}',36);
INSERT INTO "billing_row" VALUES(171,'2441.67','0','0','{"billableclicks": "4886", "retailersspfee": "293.02", "billableimpressions": "781306"}','129337079153878755','Multipacks – Home page','1293370791538787551','Multipacks – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',37);
INSERT INTO "billing_row" VALUES(172,'2092.86','0','0','{"billableclicks": "4185", "retailersspfee": "251.14", "billableimpressions": "669688"}','129337079153878755','Multipacks – Home page','1293370791538787552','Multipacks – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',37);
INSERT INTO "billing_row" VALUES(173,'1744.05','0','0','{"billableclicks": "3487", "retailersspfee": "209.28", "billableimpressions": "558074"}','34823791119288200249','Best sellers – Category pages','348237911192882002491','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',37);
INSERT INTO "billing_row" VALUES(174,'1395.24','0','0','{"billableclicks": "2790", "retailersspfee": "167.42", "billableimpressions": "446459"}','34823791119288200249','Best sellers – Category pages','348237911192882002492','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',37);
INSERT INTO "billing_row" VALUES(175,'1046.43','0','0','{"billableclicks": "2092", "retailersspfee": "125.57", "billableimpressions": "334844"}','79377240438472313001','New range – Home page','793772404384723130011','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',37);
INSERT INTO "billing_row" VALUES(176,'697.62','0','0','{"billableclicks": "1395", "retailersspfee": "83.71", "billableimpressions": "223229"}','79377240438472313001','New range – Home page','793772404384723130012','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "campaigntype": "Sponsored Products", "buytype": "Auction"}',37);
INSERT INTO "billing_row" VALUES(177,'5568.57','0','0','{"billableclicks": "11140", "managedservicefee": "1002.36", "retailersspfee": "445.52", "billableimpressions": "1781905"}','37305368229302939479','Premium line – Product pages','373053682293029394791','Premium line – Product pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',38);
INSERT INTO "billing_row" VALUES(178,'4949.81','0','0','{"billableclicks": "9899", "managedservicefee": "890.96", "retailersspfee": "395.98", "billableimpressions": "1583912"}','37305368229302939479','Premium line – Product pages','373053682293029394792','Premium line – Product pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',38);
INSERT INTO "billing_row" VALUES(179,'4331.08','0','0','{"billableclicks": "8662", "managedservicefee": "779.59", "retailersspfee": "346.48", "billableimpressions": "1385923"}','72175169063716412857','New range – Home page','721751690637164128571','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',38);
INSERT INTO "billing_row" VALUES(180,'3712.35','0','0','{"billableclicks": "7424", "managedservicefee": "668.22", "retailersspfee": "296.98", "billableimpressions": "1187934"}','72175169063716412857','New range – Home page','721751690637164128572','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',38);
INSERT INTO "billing_row" VALUES(181,'3093.63','0','0','{"billableclicks": "6187", "managedservicefee": "556.85", "retailersspfee": "247.49", "billableimpressions": "989945"}','8655727968340787703','Best sellers – Search','86557279683407877031','Best sellers – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',38);
INSERT INTO "billing_row" VALUES(182,'2474.90','0','0','{"billableclicks": "4949", "managedservicefee": "445.48", "retailersspfee": "197.99", "billableimpressions": "791956"}','8655727968340787703','Best sellers – Search','86557279683407877032','Best sellers – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',38);
INSERT INTO "billing_row" VALUES(183,'1856.17','0','0','{"billableclicks": "3712", "managedservicefee": "334.11", "retailersspfee": "148.49", "billableimpressions": "593967"}','90559215654864565913','Gift sets – Search','905592156548645659131','Gift sets – Search: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',38);
INSERT INTO "billing_row" VALUES(184,'1237.45','0','0','{"billableclicks": "2474", "managedservicefee": "222.74", "retailersspfee": "98.99", "billableimpressions": "395978"}','90559215654864565913','Gift sets – Search','905592156548645659132','Gift sets – Search: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-06-30", "campaigntype": "Sponsored Products", "buytype": "Auction"}',38);
INSERT INTO "billing_row" VALUES(185,'1508.24','0','0','{"billableclicks": "3020", "managedservicefee": "271.51", "retailersspfee": "120.69", "billableimpressions": "482600"}','66935277768169261455','Best sellers – Category pages','669352777681692614551','Best sellers – Category pages: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',39);
INSERT INTO "billing_row" VALUES(186,'1340.62','0','0','{"billableclicks": "2681", "managedservicefee": "241.31", "retailersspfee": "107.25", "billableimpressions": "428974"}','66935277768169261455','Best sellers – Category pages','669352777681692614552','Best sellers – Category pages: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',39);
INSERT INTO "billing_row" VALUES(187,'1173.04','0','0','{"billableclicks": "2345", "managedservicefee": "211.14", "retailersspfee": "93.84", "billableimpressions": "375352"}','72175169063716412857','New range – Home page','721751690637164128571','New range – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',39);
INSERT INTO "billing_row" VALUES(188,'1005.46','0','0','{"billableclicks": "2010", "managedservicefee": "180.98", "retailersspfee": "80.43", "billableimpressions": "321730"}','72175169063716412857','New range – Home page','721751690637164128572','New range – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',39);
INSERT INTO "billing_row" VALUES(189,'837.89','0','0','{"billableclicks": "1675", "managedservicefee": "150.82", "retailersspfee": "67.03", "billableimpressions": "268109"}','72798031291506929497','Essentials – Checkout','727980312915069294971','Essentials – Checkout: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',39);
INSERT INTO "billing_row" VALUES(190,'670.31','0','0','{"billableclicks": "1340", "managedservicefee": "120.65", "retailersspfee": "53.62", "billableimpressions": "214487"}','72798031291506929497','Essentials – Checkout','727980312915069294972','Essentials – Checkout: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',39);
INSERT INTO "billing_row" VALUES(191,'502.73','0','0','{"billableclicks": "1005", "managedservicefee": "90.49", "retailersspfee": "40.21", "billableimpressions": "160865"}','81619096452625865833','Multipacks – Home page','816190964526258658331','Multipacks – Home page: Search','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',39);
INSERT INTO "billing_row" VALUES(192,'335.15','0','0','{"billableclicks": "670", "managedservicefee": "60.32", "retailersspfee": "26.81", "billableimpressions": "107243"}','81619096452625865833','Multipacks – Home page','816190964526258658332','Multipacks – Home page: Category pages','{"origin": "Harrowgate Market", "originid": "980572185794657841", "balancestartdate": "2026-10-15", "campaigntype": "Sponsored Products", "buytype": "Auction"}',39);
CREATE TABLE "billing_tie" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "account_id" varchar(64) NOT NULL, "account_name" text NOT NULL, "balance_id" varchar(64) NOT NULL, "name" text NOT NULL, "po_number" text NOT NULL, "currency" varchar(3) NOT NULL, "search_text" text NOT NULL, "reported" bigint NULL, "spent" bigint NULL, "difference" bigint NULL, "verdict" varchar(16) NOT NULL, "cause" text NOT NULL, "remark" text NOT NULL, "off_by" bigint NULL, "firm" bool NOT NULL, "unknown" bool NOT NULL, "unreported" bool NOT NULL, "no_po" bool NOT NULL, "past_cap" bigint NULL);
INSERT INTO "billing_tie" VALUES(1,'2026-06-01','9451097578730914463','Brightmoor Pet Foods','21848239804822359221','Sponsored products','PO-29763','USD','brightmoor pet foods
sponsored products
po-29763
9451097578730914463
21848239804822359221',5158600,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(2,'2026-07-01','235951006097486909','Alderwick Coffee','4501332431411006491','Invoiced monthly','PO-75444','USD','alderwick coffee
invoiced monthly
po-75444
235951006097486909
4501332431411006491',349260700,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(3,'2026-07-01','235951006097486909','Alderwick Coffee','5145823292899356485','Always-on search','PO-60938','USD','alderwick coffee
always-on search
po-60938
235951006097486909
5145823292899356485',223418200,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(4,'2026-07-01','235951006097486909','Alderwick Coffee','662460430631906957','Network budget','PO-67749','USD','alderwick coffee
network budget
po-67749
235951006097486909
662460430631906957',5012500,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(5,'2026-07-01','9451097578730914463','Brightmoor Pet Foods','21848239804822359221','Sponsored products','PO-29763','USD','brightmoor pet foods
sponsored products
po-29763
9451097578730914463
21848239804822359221',292987900,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(6,'2026-08-01','235951006097486909','Alderwick Coffee','4501332431411006491','Invoiced monthly','PO-75444','USD','alderwick coffee
invoiced monthly
po-75444
235951006097486909
4501332431411006491',484954400,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(7,'2026-08-01','235951006097486909','Alderwick Coffee','5145823292899356485','Always-on search','PO-60938','USD','alderwick coffee
always-on search
po-60938
235951006097486909
5145823292899356485',287797100,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(8,'2026-08-01','235951006097486909','Alderwick Coffee','598946455529751181','Joint business plan, Alderwick Coffee','PO-20990','USD','alderwick coffee
joint business plan, alderwick coffee
po-20990
235951006097486909
598946455529751181',227928500,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(9,'2026-08-01','235951006097486909','Alderwick Coffee','662460430631906957','Network budget','PO-67749','USD','alderwick coffee
network budget
po-67749
235951006097486909
662460430631906957',94339800,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(10,'2026-08-01','9451097578730914463','Brightmoor Pet Foods','21848239804822359221','Sponsored products','PO-29763','USD','brightmoor pet foods
sponsored products
po-29763
9451097578730914463
21848239804822359221',296617700,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(11,'2026-08-01','9451097578730914463','Brightmoor Pet Foods','239376633535544753','August promotion','PO-80598','USD','brightmoor pet foods
august promotion
po-80598
9451097578730914463
239376633535544753',40261000,NULL,NULL,'not_compared','The portal has no reading of its spend for this month.','',NULL,0,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(12,'2026-09-01','235951006097486909','Alderwick Coffee','5145823292899356485','Always-on search','PO-60938','USD','alderwick coffee
always-on search
po-60938
235951006097486909
5145823292899356485',275333000,275333000,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(13,'2026-09-01','235951006097486909','Alderwick Coffee','4501332431411006491','Invoiced monthly','PO-75444','USD','alderwick coffee
invoiced monthly
po-75444
235951006097486909
4501332431411006491',458363200,458363200,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(14,'2026-09-01','235951006097486909','Alderwick Coffee','598946455529751181','Joint business plan, Alderwick Coffee','PO-84670','USD','alderwick coffee
joint business plan, alderwick coffee
po-84670
235951006097486909
598946455529751181',275193400,275193400,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(15,'2026-09-01','235951006097486909','Alderwick Coffee','662460430631906957','Network budget','PO-67749','USD','alderwick coffee
network budget
po-67749
235951006097486909
662460430631906957',90856600,90856600,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(16,'2026-09-01','9451097578730914463','Brightmoor Pet Foods','239376633535544753','August promotion','PO-80598','USD','brightmoor pet foods
august promotion
po-80598
9451097578730914463
239376633535544753',90076700,90076700,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(17,'2026-09-01','9451097578730914463','Brightmoor Pet Foods','21848239804822359221','Sponsored products','PO-29763','USD','brightmoor pet foods
sponsored products
po-29763
9451097578730914463
21848239804822359221',249949700,249949700,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(18,'2026-10-01','235951006097486909','Alderwick Coffee','5145823292899356485','Always-on search','PO-21308','USD','alderwick coffee
always-on search
po-21308
235951006097486909
5145823292899356485',289040400,289040400,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(19,'2026-10-01','235951006097486909','Alderwick Coffee','4501332431411006491','Invoiced monthly','PO-75444','USD','alderwick coffee
invoiced monthly
po-75444
235951006097486909
4501332431411006491',485753200,485753200,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(20,'2026-10-01','235951006097486909','Alderwick Coffee','598946455529751181','Joint business plan, Alderwick Coffee','PO-84670','USD','alderwick coffee
joint business plan, alderwick coffee
po-84670
235951006097486909
598946455529751181',283014700,283014700,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(21,'2026-10-01','235951006097486909','Alderwick Coffee','662460430631906957','Network budget','PO-67749','USD','alderwick coffee
network budget
po-67749
235951006097486909
662460430631906957',94178700,94178700,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(22,'2026-10-01','9451097578730914463','Brightmoor Pet Foods','96906148891870564175','Brand awareness','PO-60776','USD','brightmoor pet foods
brand awareness
po-60776
9451097578730914463
96906148891870564175',73734400,73734400,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(23,'2026-10-01','9451097578730914463','Brightmoor Pet Foods','21848239804822359221','Sponsored products','PO-29763','USD','brightmoor pet foods
sponsored products
po-29763
9451097578730914463
21848239804822359221',272239600,272239600,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(24,'2026-11-01','235951006097486909','Alderwick Coffee','5145823292899356485','Always-on search','PO-21308','USD','alderwick coffee
always-on search
po-21308
235951006097486909
5145823292899356485',276234700,276234700,0,'ties','Its spend is within the cap, but not with the fees that are billed on top.','',NULL,1,0,0,0,97696400);
INSERT INTO "billing_tie" VALUES(25,'2026-11-01','235951006097486909','Alderwick Coffee','4501332431411006491','Invoiced monthly','PO-75444','USD','alderwick coffee
invoiced monthly
po-75444
235951006097486909
4501332431411006491',466943600,466943600,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(26,'2026-11-01','235951006097486909','Alderwick Coffee','598946455529751181','Joint business plan, Alderwick Coffee','PO-84670','USD','alderwick coffee
joint business plan, alderwick coffee
po-84670
235951006097486909
598946455529751181',275113400,275113400,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(27,'2026-11-01','235951006097486909','Alderwick Coffee','662460430631906957','Network budget','PO-67749','USD','alderwick coffee
network budget
po-67749
235951006097486909
662460430631906957',90620000,90620000,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(28,'2026-11-01','9451097578730914463','Brightmoor Pet Foods','96906148891870564175','Brand awareness','PO-60776','USD','brightmoor pet foods
brand awareness
po-60776
9451097578730914463
96906148891870564175',131756500,131756500,0,'ties','','',NULL,1,0,0,0,NULL);
INSERT INTO "billing_tie" VALUES(29,'2026-11-01','9451097578730914463','Brightmoor Pet Foods','21848239804822359221','Sponsored products','PO-29763','USD','brightmoor pet foods
sponsored products
po-29763
9451097578730914463
21848239804822359221',284873300,284873300,0,'ties','','',NULL,1,0,0,0,NULL);
CREATE TABLE "billing_total" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "working_media" text NOT NULL, "credit" text NOT NULL, "value_add" text NOT NULL, "further" text NOT NULL, "month" date NOT NULL, "stands" bool NOT NULL, "account_id" varchar(64) NOT NULL, "balance_id" varchar(64) NOT NULL, "currency" varchar(3) NOT NULL, "retailer" text NOT NULL, "unbillable" bool NOT NULL, "budget_model" text NOT NULL, "supply_id" varchar(64) NOT NULL, "account_name" text NOT NULL, "category" text NOT NULL, "service" text NOT NULL, "balance_name" text NOT NULL, "po_number" text NOT NULL, "payment_option" text NOT NULL, "replaced_by_id" bigint NULL REFERENCES "billing_report" ("id") DEFERRABLE INITIALLY DEFERRED, "report_id" bigint NOT NULL REFERENCES "billing_report" ("id") DEFERRABLE INITIALLY DEFERRED, "matched" bool NOT NULL);
INSERT INTO "billing_total" VALUES(1,'515.86','0','0','{"billableclicks": "1031", "managedservicefee": "92.85", "retailersspfee": "41.27", "billableimpressions": "164960"}','2026-06-01',1,'9451097578730914463','21848239804822359221','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','Sponsored products','PO-29763','billByRetailer',NULL,1,1);
INSERT INTO "billing_total" VALUES(2,'34926.07','0','0','{"billableclicks": "69852", "retailersspfee": "4191.13", "billableimpressions": "11176320"}','2026-07-01',1,'235951006097486909','4501332431411006491','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Invoiced monthly','PO-75444','billByRetailer',NULL,2,1);
INSERT INTO "billing_total" VALUES(3,'22341.82','0','0','{"billableclicks": "44683", "retailersspfee": "2681.02", "billableimpressions": "7149280"}','2026-07-01',1,'235951006097486909','5145823292899356485','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Always-on search','PO-21308','billByRetailer',NULL,2,1);
INSERT INTO "billing_total" VALUES(4,'501.25','0','0','{"billableclicks": "1002", "retailersspfee": "60.15", "billableimpressions": "160320"}','2026-07-01',1,'235951006097486909','662460430631906957','USD','Harrowgate Market',0,'Criteo','980572185794657841','Alderwick Coffee','Network Demand','Self-Service','','','',NULL,2,1);
INSERT INTO "billing_total" VALUES(5,'29298.79','0','0','{"billableclicks": "58597", "managedservicefee": "5273.78", "retailersspfee": "2343.90", "billableimpressions": "9375520"}','2026-07-01',1,'9451097578730914463','21848239804822359221','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','Sponsored products','PO-29763','billByRetailer',NULL,2,1);
INSERT INTO "billing_total" VALUES(6,'48495.44','0','0','{"billableclicks": "96990", "retailersspfee": "5819.45", "billableimpressions": "15518400"}','2026-08-01',1,'235951006097486909','4501332431411006491','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Invoiced monthly','PO-75444','billByRetailer',NULL,3,1);
INSERT INTO "billing_total" VALUES(7,'28779.71','0','0','{"billableclicks": "57559", "retailersspfee": "3453.57", "billableimpressions": "9209440"}','2026-08-01',1,'235951006097486909','5145823292899356485','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Always-on search','PO-21308','billByRetailer',NULL,3,1);
INSERT INTO "billing_total" VALUES(8,'22792.85','0','0','{"billableclicks": "45585", "retailersspfee": "2735.14", "billableimpressions": "7293600"}','2026-08-01',1,'235951006097486909','598946455529751181','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Joint business plan, Alderwick Coffee','PO-76200','notApplicable',NULL,3,1);
INSERT INTO "billing_total" VALUES(9,'9433.98','0','0','{"billableclicks": "18867", "retailersspfee": "1132.08", "billableimpressions": "3018720"}','2026-08-01',1,'235951006097486909','662460430631906957','USD','Harrowgate Market',0,'Criteo','980572185794657841','Alderwick Coffee','Network Demand','Self-Service','','','',NULL,3,1);
INSERT INTO "billing_total" VALUES(10,'29661.77','0','0','{"billableclicks": "59323", "managedservicefee": "5339.12", "retailersspfee": "2372.94", "billableimpressions": "9491680"}','2026-08-01',1,'9451097578730914463','21848239804822359221','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','Sponsored products','PO-29763','billByRetailer',NULL,3,1);
INSERT INTO "billing_total" VALUES(11,'4026.10','0','0','{"billableclicks": "8052", "managedservicefee": "724.70", "retailersspfee": "322.09", "billableimpressions": "1288320"}','2026-08-01',1,'9451097578730914463','239376633535544753','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','August promotion','PO-80598','billByRetailer',NULL,3,1);
INSERT INTO "billing_total" VALUES(12,'45836.32','0','0','{"billableclicks": "91672", "retailersspfee": "5500.36", "billableimpressions": "14667520"}','2026-09-01',1,'235951006097486909','4501332431411006491','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Invoiced monthly','PO-75444','billByRetailer',NULL,4,1);
INSERT INTO "billing_total" VALUES(13,'27533.30','285.00','0','{"billableclicks": "55066", "retailersspfee": "3304.00", "billableimpressions": "8810560"}','2026-09-01',1,'235951006097486909','5145823292899356485','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Always-on search','PO-21308','billByRetailer',NULL,4,1);
INSERT INTO "billing_total" VALUES(14,'75','0','0','{}','2026-09-01',1,'235951006097486909','5145823292899356485','USD','Harrowgate Market',1,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Always-on search','PO-21308','billByRetailer',NULL,4,1);
INSERT INTO "billing_total" VALUES(15,'27519.34','0','0','{"billableclicks": "55038", "retailersspfee": "3302.32", "billableimpressions": "8806080"}','2026-09-01',1,'235951006097486909','598946455529751181','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Joint business plan, Alderwick Coffee','PO-76200','notApplicable',NULL,4,1);
INSERT INTO "billing_total" VALUES(16,'9085.66','0','0','{"billableclicks": "18171", "retailersspfee": "1090.28", "billableimpressions": "2907360"}','2026-09-01',1,'235951006097486909','662460430631906957','USD','Harrowgate Market',0,'Criteo','980572185794657841','Alderwick Coffee','Network Demand','Self-Service','','','',NULL,4,1);
INSERT INTO "billing_total" VALUES(17,'24994.97','0','0','{"billableclicks": "49989", "managedservicefee": "4499.09", "retailersspfee": "1999.60", "billableimpressions": "7998240"}','2026-09-01',1,'9451097578730914463','21848239804822359221','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','Sponsored products','PO-29763','billByRetailer',NULL,4,1);
INSERT INTO "billing_total" VALUES(18,'9007.67','0','0','{"billableclicks": "18015", "managedservicefee": "1621.38", "retailersspfee": "720.61", "billableimpressions": "2882400"}','2026-09-01',1,'9451097578730914463','239376633535544753','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','August promotion','PO-80598','billByRetailer',NULL,4,1);
INSERT INTO "billing_total" VALUES(19,'49268.98','0','0','{"billableclicks": "97150", "retailersspfee": "5829.04", "billableimpressions": "15544000"}','2026-10-01',0,'235951006097486909','4501332431411006491','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Invoiced monthly','PO-75444','billByRetailer',7,5,1);
INSERT INTO "billing_total" VALUES(20,'28904.04','260.00','0','{"billableclicks": "57808", "retailersspfee": "3468.48", "billableimpressions": "9249280"}','2026-10-01',0,'235951006097486909','5145823292899356485','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Always-on search','PO-21308','billByRetailer',7,5,1);
INSERT INTO "billing_total" VALUES(21,'100','0','0','{}','2026-10-01',0,'235951006097486909','5145823292899356485','USD','Harrowgate Market',1,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Always-on search','PO-21308','billByRetailer',7,5,1);
INSERT INTO "billing_total" VALUES(22,'28301.47','0','0','{"billableclicks": "56602", "retailersspfee": "3396.18", "billableimpressions": "9056320"}','2026-10-01',0,'235951006097486909','598946455529751181','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Joint business plan, Alderwick Coffee','PO-76200','notApplicable',7,5,1);
INSERT INTO "billing_total" VALUES(23,'9417.87','0','0','{"billableclicks": "18835", "retailersspfee": "1130.14", "billableimpressions": "3013600"}','2026-10-01',0,'235951006097486909','662460430631906957','USD','Harrowgate Market',0,'Criteo','980572185794657841','Alderwick Coffee','Network Demand','Self-Service','','','',7,5,1);
INSERT INTO "billing_total" VALUES(24,'27223.96','0','0','{"billableclicks": "54447", "managedservicefee": "4900.31", "retailersspfee": "2177.92", "billableimpressions": "8711520"}','2026-10-01',0,'9451097578730914463','21848239804822359221','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','Sponsored products','PO-29763','billByRetailer',7,5,1);
INSERT INTO "billing_total" VALUES(25,'7373.44','0','0','{"billableclicks": "14746", "managedservicefee": "1327.22", "retailersspfee": "589.88", "billableimpressions": "2359360"}','2026-10-01',0,'9451097578730914463','96906148891870564175','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','Brand awareness','PO-60776','billByRetailer',7,5,1);
INSERT INTO "billing_total" VALUES(26,'46694.36','0','0','{"billableclicks": "93388", "retailersspfee": "5603.32", "billableimpressions": "14942080"}','2026-11-01',1,'235951006097486909','4501332431411006491','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Invoiced monthly','PO-75444','billByRetailer',NULL,6,1);
INSERT INTO "billing_total" VALUES(27,'27623.47','235.00','0','{"billableclicks": "55246", "retailersspfee": "3314.82", "billableimpressions": "8839360"}','2026-11-01',1,'235951006097486909','5145823292899356485','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Always-on search','PO-21308','billByRetailer',NULL,6,1);
INSERT INTO "billing_total" VALUES(28,'125','0','0','{}','2026-11-01',1,'235951006097486909','5145823292899356485','USD','Harrowgate Market',1,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Always-on search','PO-21308','billByRetailer',NULL,6,1);
INSERT INTO "billing_total" VALUES(29,'27511.34','0','0','{"billableclicks": "55022", "retailersspfee": "3301.36", "billableimpressions": "8803520"}','2026-11-01',1,'235951006097486909','598946455529751181','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Joint business plan, Alderwick Coffee','PO-76200','notApplicable',NULL,6,1);
INSERT INTO "billing_total" VALUES(30,'9062.00','0','0','{"billableclicks": "18124", "retailersspfee": "1087.44", "billableimpressions": "2899840"}','2026-11-01',1,'235951006097486909','662460430631906957','USD','Harrowgate Market',0,'Criteo','980572185794657841','Alderwick Coffee','Network Demand','Self-Service','','','',NULL,6,1);
INSERT INTO "billing_total" VALUES(31,'28487.33','0','0','{"billableclicks": "56974", "managedservicefee": "5127.72", "retailersspfee": "2278.99", "billableimpressions": "9115840"}','2026-11-01',1,'9451097578730914463','21848239804822359221','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','Sponsored products','PO-29763','billByRetailer',NULL,6,1);
INSERT INTO "billing_total" VALUES(32,'13175.65','0','0','{"billableclicks": "26351", "managedservicefee": "2371.62", "retailersspfee": "1054.05", "billableimpressions": "4216160"}','2026-11-01',1,'9451097578730914463','96906148891870564175','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','Brand awareness','PO-60776','billByRetailer',NULL,6,1);
INSERT INTO "billing_total" VALUES(33,'48575.32','0','0','{"billableclicks": "97150", "retailersspfee": "5829.04", "billableimpressions": "15544000"}','2026-10-01',1,'235951006097486909','4501332431411006491','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Invoiced monthly','PO-75444','billByRetailer',NULL,7,1);
INSERT INTO "billing_total" VALUES(34,'28904.04','260.00','0','{"billableclicks": "57808", "retailersspfee": "3468.48", "billableimpressions": "9249280"}','2026-10-01',1,'235951006097486909','5145823292899356485','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Always-on search','PO-21308','billByRetailer',NULL,7,1);
INSERT INTO "billing_total" VALUES(35,'100','0','0','{}','2026-10-01',1,'235951006097486909','5145823292899356485','USD','Harrowgate Market',1,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Always-on search','PO-21308','billByRetailer',NULL,7,1);
INSERT INTO "billing_total" VALUES(36,'28301.47','0','0','{"billableclicks": "56602", "retailersspfee": "3396.18", "billableimpressions": "9056320"}','2026-10-01',1,'235951006097486909','598946455529751181','USD','Harrowgate Market',0,'Retailer','980572185794657841','Alderwick Coffee','Private Market Demand Brand','Self-Service','Joint business plan, Alderwick Coffee','PO-76200','notApplicable',NULL,7,1);
INSERT INTO "billing_total" VALUES(37,'9417.87','0','0','{"billableclicks": "18835", "retailersspfee": "1130.14", "billableimpressions": "3013600"}','2026-10-01',1,'235951006097486909','662460430631906957','USD','Harrowgate Market',0,'Criteo','980572185794657841','Alderwick Coffee','Network Demand','Self-Service','','','',NULL,7,1);
INSERT INTO "billing_total" VALUES(38,'27223.96','0','0','{"billableclicks": "54447", "managedservicefee": "4900.31", "retailersspfee": "2177.92", "billableimpressions": "8711520"}','2026-10-01',1,'9451097578730914463','21848239804822359221','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','Sponsored products','PO-29763','billByRetailer',NULL,7,1);
INSERT INTO "billing_total" VALUES(39,'7373.44','0','0','{"billableclicks": "14746", "managedservicefee": "1327.22", "retailersspfee": "589.88", "billableimpressions": "2359360"}','2026-10-01',1,'9451097578730914463','96906148891870564175','USD','Harrowgate Market',0,'Retailer','980572185794657841','Brightmoor Pet Foods','Private Market Demand Brand','Managed Service','Brand awareness','PO-60776','billByRetailer',NULL,7,1);
CREATE TABLE "billing_versioncomparison" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "against" text NOT NULL, "ready" bool NOT NULL, "before" text NOT NULL, "after" text NOT NULL, "report_id" bigint NOT NULL REFERENCES "billing_report" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "billing_versioncomparison" VALUES(1,'in use',1,'{}','{"USD": "515.86"}',1);
INSERT INTO "billing_versioncomparison" VALUES(2,'in use',1,'{}','{"USD": "87067.93"}',2);
INSERT INTO "billing_versioncomparison" VALUES(3,'in use',1,'{}','{"USD": "143189.85"}',3);
INSERT INTO "billing_versioncomparison" VALUES(4,'in use',1,'{}','{"USD": "144052.26"}',4);
INSERT INTO "billing_versioncomparison" VALUES(5,'in use',1,'{}','{"USD": "150589.76"}',5);
INSERT INTO "billing_versioncomparison" VALUES(6,'in use',1,'{}','{"USD": "152679.15"}',6);
INSERT INTO "billing_versioncomparison" VALUES(7,'in use',1,'{"USD": "150589.76"}','{"USD": "149896.10"}',7);
CREATE TABLE "billing_withdrawal" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "at" datetime NOT NULL, "reason" text NOT NULL, "by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "release_id" varchar(9) NOT NULL UNIQUE REFERENCES "billing_release" ("number") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "changes_approval" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "digest" varchar(64) NOT NULL, "at" datetime NOT NULL, "approver_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "change_id" bigint NOT NULL REFERENCES "changes_change" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "approves_once" UNIQUE ("change_id", "approver_id", "digest"));
INSERT INTO "changes_approval" VALUES(1,'baae217dfe331cdf72e35cd5b6c9c9cc720201c880849f8c53a14c450d826f73','2026-12-24 18:54:16.436207',4,7);
INSERT INTO "changes_approval" VALUES(2,'55ec93a560329ed95992319619cbd6a234e9158620f54b1431f9a8315f77e2a4','2026-12-24 18:54:17.337848',3,12);
CREATE TABLE "changes_approvalrule" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(32) NOT NULL, "currency" varchar(3) NOT NULL, "threshold" bigint NULL, "approvers" smallint unsigned NOT NULL CHECK ("approvers" >= 0), "account_id" varchar(64) NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "across_accounts" bool NOT NULL, "covers_open_spend" bool NOT NULL, CONSTRAINT "one_or_two" CHECK ("approvers" IN (1, 2)), CONSTRAINT "threshold_has_currency" CHECK ((("currency" = '' AND "threshold" IS NULL) OR (NOT ("currency" = '') AND "threshold" >= 0 AND "threshold" IS NOT NULL))));
INSERT INTO "changes_approvalrule" VALUES(1,'funds','USD',100000000,1,NULL,1,1);
INSERT INTO "changes_approvalrule" VALUES(2,'funds','USD',1000000000,2,NULL,1,1);
INSERT INTO "changes_approvalrule" VALUES(3,'funds','CAD',150000000,1,NULL,1,1);
INSERT INTO "changes_approvalrule" VALUES(4,'funds','CAD',1500000000,2,NULL,1,1);
INSERT INTO "changes_approvalrule" VALUES(5,'funds','EUR',100000000,1,NULL,1,1);
INSERT INTO "changes_approvalrule" VALUES(6,'funds','EUR',1000000000,2,NULL,1,1);
INSERT INTO "changes_approvalrule" VALUES(7,'funds','GBP',80000000,1,NULL,1,1);
INSERT INTO "changes_approvalrule" VALUES(8,'funds','GBP',800000000,2,NULL,1,1);
INSERT INTO "changes_approvalrule" VALUES(9,'funds','JPY',15000000000,1,NULL,1,1);
INSERT INTO "changes_approvalrule" VALUES(10,'funds','JPY',150000000000,2,NULL,1,1);
CREATE TABLE "changes_batch" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "key" varchar(100) NOT NULL UNIQUE, "fingerprint" varchar(64) NOT NULL, "title" text NOT NULL, "requested_at" datetime NOT NULL, "requested_by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "under_rules" bool NOT NULL, "token_id" bigint NULL REFERENCES "tokens_token" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "changes_batch" VALUES(1,'demo top-up rule','ac484b41bc67727dc880b7d2d9cdaf723f5ef9d151dc618f1563205c48da7afa','Allow top-ups of up to $19,500.00 a month: Always-on search of Alderwick Coffee','2026-12-24 18:54:13.556322',2,1,NULL);
INSERT INTO "changes_batch" VALUES(2,'demo: Lost reply','dc4d2ace4d8c987856b08738fd03bc0c29c00898fcf2f12996993c38a4003f94','Add $500.00: Always-on search of Alderwick Coffee','2026-12-24 18:54:15.974208',2,1,NULL);
INSERT INTO "changes_batch" VALUES(3,'demo: Colleague','9725c110ef313dee16547d0ec4da8217940e651255035bb6983cf7fea4ad1e1d','Add $300.00: Always-on search of Alderwick Coffee','2026-12-24 18:54:16.118396',2,1,NULL);
INSERT INTO "changes_batch" VALUES(4,'demo: Declined','cf161e16297b01cf9002427fad651ec504d2b8f151d686e1957dfbf8a2208c5f','Add $20,000.00: Always-on search of Alderwick Coffee','2026-12-24 18:54:16.325478',2,1,NULL);
INSERT INTO "changes_batch" VALUES(5,'demo: One','26521e2da06871a4754f3415b8554139469435553cdf7335cfea09a0783093bd','Add $12,500.00: Always-on search of Alderwick Coffee','2026-12-24 18:54:16.363234',2,1,NULL);
INSERT INTO "changes_batch" VALUES(6,'demo: Several','0405601dc4e406a13ce1a7b76570417bacc2c828486fc9b2d21fe56b9987f751','Quarterly top-ups','2026-12-24 18:54:16.383013',2,1,NULL);
INSERT INTO "changes_batch" VALUES(7,'demo: Large','19938b9944a927dab8104e216ee9b42e53eca3093965850412801c28961556d8','Add $120,000.00: Always-on search of Alderwick Coffee','2026-12-24 18:54:16.402454',2,1,NULL);
INSERT INTO "changes_batch" VALUES(8,'api:2:408f4014449fb27e7c49dba9ec9ee2c3edfad09a39185458905c76ff251b9fb7','74f46fe4177aeaa2f376451fb24fee9887316882cf7475c4cf365864c2d012ff','Add $11.11: Brand awareness of Brightmoor Pet Foods','2026-12-24 18:54:16.560232',2,1,1);
INSERT INTO "changes_batch" VALUES(9,'50a1e363-1e86-4f15-962c-e19af6bcd3e2','e326b78d2a336d95cf952a72467ef7dbc0c0ba7710e035c289f8c86720551249','Add $125.00: Always-on search of Alderwick Coffee','2026-12-24 18:54:17.045226',2,1,NULL);
INSERT INTO "changes_batch" VALUES(10,'87c68e9f-1a7b-46e2-993c-20f7fb241364','50c6519a515ba3e95973804c409db4380bcc311b2b3ad7790d3bd26520ebba9a','Change PO number: Always-on search of Alderwick Coffee','2026-12-24 18:54:17.132164',2,1,NULL);
INSERT INTO "changes_batch" VALUES(11,'f61968cc-9f23-47ba-82ed-50328f9d9b01','ea3c99e32d0dfaaea0c548fa339d5f1bd140485e86e3d0c34c3514342bb72410','Change fees: Alderwick Coffee','2026-12-24 18:54:17.210896',2,1,NULL);
INSERT INTO "changes_batch" VALUES(12,'e7f784b4-948e-46e7-af62-d14ef920d463','34de7b5620e400e3850058fdf61680fb8834a261efb1a3a91ec1ebb44f7df58b','Add $20,000.00: Always-on search of Alderwick Coffee','2026-12-24 18:54:17.286484',2,1,NULL);
INSERT INTO "changes_batch" VALUES(13,'e74652a9-b700-43e3-b224-b669144c7cd5','3274551ebfe27f8f711f95a6039aaa5ccaac879b3971fca5e1e092240cd9669c','Add $30,000.00: Always-on search of Alderwick Coffee','2026-12-24 18:54:17.822086',2,1,NULL);
INSERT INTO "changes_batch" VALUES(14,'aca2798d-2c68-428c-b7a7-5913d0ab391c','544e9515953c2468d1790999e9d6ada6cd95434e7981ba8b94a1970b4b26ceb1','Add $5.00: Always-on search of Alderwick Coffee','2026-12-24 18:54:17.852074',3,1,NULL);
INSERT INTO "changes_batch" VALUES(15,'080555c1-2cb6-4b75-83a9-fe8ccbf78392','0ced9ddf2dde50200fe6366dfd8d1e7d875f1c5afe0a864841fa9faaff9c138c','Add $7.00: Sponsored products of Brightmoor Pet Foods','2026-12-24 18:54:17.874394',3,1,NULL);
CREATE TABLE "changes_change" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "reference" varchar(16) NOT NULL UNIQUE, "kind" varchar(32) NOT NULL, "target" varchar(100) NOT NULL, "subject_id" varchar(64) NOT NULL, "subject" text NOT NULL, "params" text NOT NULL CHECK ((JSON_VALID("params") OR "params" IS NULL)), "accepted" text NOT NULL CHECK ((JSON_VALID("accepted") OR "accepted" IS NULL)), "before" text NOT NULL CHECK ((JSON_VALID("before") OR "before" IS NULL)), "after" text NOT NULL CHECK ((JSON_VALID("after") OR "after" IS NULL)), "amount" bigint NULL, "currency" varchar(3) NOT NULL, "requested_at" datetime NOT NULL, "effective_on" date NULL, "approvals_needed" smallint unsigned NOT NULL CHECK ("approvals_needed" >= 0), "state" varchar(20) NOT NULL, "note" text NOT NULL, "evidence" text NOT NULL CHECK ((JSON_VALID("evidence") OR "evidence" IS NULL)), "needs_person" bool NOT NULL, "trace_id" varchar(100) NOT NULL, "due_at" datetime NULL, "ready_at" datetime NULL, "claim" char(32) NULL, "attempts" integer unsigned NOT NULL CHECK ("attempts" >= 0), "sent_at" datetime NULL, "restored" bool NOT NULL, "finished_at" datetime NULL, "account_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "batch_id" bigint NOT NULL REFERENCES "changes_batch" ("id") DEFERRABLE INITIALLY DEFERRED, "requested_by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "grounds" text NULL CHECK ((JSON_VALID("grounds") OR "grounds" IS NULL)), "opens_spend" bool NOT NULL, "follows_id" bigint NULL REFERENCES "changes_change" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "change_state_known" CHECK ("state" IN ('awaiting_approval', 'scheduled', 'queued', 'sending', 'unconfirmed', 'applied', 'not_applied', 'refused', 'declined', 'cancelled')), CONSTRAINT "sent_change_never_waits_again" CHECK ((NOT ("state" IN ('awaiting_approval', 'scheduled', 'queued')) OR "sent_at" IS NULL)));
INSERT INTO "changes_change" VALUES(1,'FP-NQ42DFN83R','top_up_rule','top-up rule:5145823292899356485','5145823292899356485','Always-on search','{"below_amount": null, "below_days": 5, "amount": "6.5E+3", "ceiling": "1.95E+4"}','[]','{"enabled": false}','{"enabled": true, "below_days": "5", "owner": "operator", "below_amount": null, "amount": "6500.00", "ceiling": "19500.00"}',195000000,'USD','2026-12-24 18:54:13.539922',NULL,1,'awaiting_approval','','[]',0,'','2026-12-31 18:54:13.540332',NULL,NULL,0,NULL,0,NULL,'235951006097486909',1,2,'{"rule": "The rule is \u201cAny movement of money above $10,000.00: one to approve\u201d.", "counted": "", "total": "", "account_ids": null}',0,NULL);
INSERT INTO "changes_change" VALUES(2,'FP-2VXBPH7Z4Z','funds','balance:5145823292899356485','5145823292899356485','Always-on search','{"amount": "500", "memo": "Weekend boost (Criteo''s reply gets lost)", "po_number": ""}','[]','{"deposited": "199100.00", "remaining": "44922.70", "memo": "Top-up agreed with the brand"}','{"deposited": "199600.00", "remaining": "45422.70", "memo": "Weekend boost (Criteo''s reply gets lost)"}',5000000,'USD','2026-12-24 18:54:15.959238',NULL,0,'applied','Confirmed by reading it back. The balance''s memo ends with this change''s reference.','["The balance''s memo ends with this change''s reference."]',0,'',NULL,'2026-12-24 18:54:15.959458','1abb8ff4eeaf472e9987bcb5ab7e4dc9',0,'2026-12-24 18:54:16.011041',0,'2026-12-24 18:54:16.059985','235951006097486909',2,2,NULL,0,NULL);
INSERT INTO "changes_change" VALUES(3,'FP-MTJ735FV4D','funds','balance:5145823292899356485','5145823292899356485','Always-on search','{"amount": "300", "memo": "Make-good for a late start", "po_number": ""}','[]','{"deposited": "200037.00", "remaining": "45422.70", "memo": "Weekend boost (Criteo''s reply gets lost) FP-2VXBPH7Z4Z"}','{"deposited": "200337.00", "remaining": "45722.70", "memo": "Make-good for a late start"}',3000000,'USD','2026-12-24 18:54:16.102882',NULL,0,'applied','','[]',0,'',NULL,'2026-12-24 18:54:16.103096','768af7ed9a644ce282afd73054dcd2de',0,'2026-12-24 18:54:16.151391',0,'2026-12-24 18:54:16.179883','235951006097486909',3,2,NULL,0,NULL);
INSERT INTO "changes_change" VALUES(4,'FP-VVSKMNK9GM','funds','balance:5145823292899356485','5145823292899356485','Always-on search','{"amount": "20000", "memo": "Holiday push", "po_number": ""}','[]','{"deposited": "200337.00", "remaining": "46159.70", "memo": "Make-good for a late start FP-MTJ735FV4D"}','{"deposited": "220337.00", "remaining": "66159.70", "memo": "Holiday push"}',200000000,'USD','2026-12-24 18:54:16.316344',NULL,1,'declined','Declined by approver: The purchase order covers only half of this.','[]',0,'',NULL,NULL,NULL,0,NULL,0,'2026-12-24 18:54:16.340762','235951006097486909',4,2,'{"rule": "The rule is \u201cAny movement of money above $10,000.00: one to approve\u201d.", "counted": "", "total": "", "account_ids": null}',0,NULL);
INSERT INTO "changes_change" VALUES(5,'FP-DR8DVW8ZJC','funds','balance:5145823292899356485','5145823292899356485','Always-on search','{"amount": "12500", "memo": "Extra budget for the spring promotion", "po_number": ""}','[]','{"deposited": "200337.00", "remaining": "46159.70", "memo": "Make-good for a late start FP-MTJ735FV4D"}','{"deposited": "212837.00", "remaining": "58659.70", "memo": "Extra budget for the spring promotion"}',125000000,'USD','2026-12-24 18:54:16.353833',NULL,1,'awaiting_approval','','[]',0,'','2026-12-31 18:54:16.354005',NULL,NULL,0,NULL,0,NULL,'235951006097486909',5,2,'{"rule": "The rule is \u201cAny movement of money above $10,000.00: one to approve\u201d.", "counted": "", "total": "", "account_ids": null}',0,NULL);
INSERT INTO "changes_change" VALUES(6,'FP-S9TGK53WNG','funds','balance:5145823292899356485','5145823292899356485','Always-on search','{"amount": "15000", "memo": "Quarterly top-up", "po_number": ""}','[]','{"deposited": "200337.00", "remaining": "46159.70", "memo": "Make-good for a late start FP-MTJ735FV4D"}','{"deposited": "215337.00", "remaining": "61159.70", "memo": "Quarterly top-up"}',150000000,'USD','2026-12-24 18:54:16.373980',NULL,1,'awaiting_approval','','[]',0,'','2026-12-31 18:54:16.374124',NULL,NULL,0,NULL,0,NULL,'235951006097486909',6,2,'{"rule": "The rule is \u201cAny movement of money above $10,000.00: one to approve\u201d.", "counted": "", "total": "", "account_ids": null}',0,NULL);
INSERT INTO "changes_change" VALUES(7,'FP-R9KSJBSHTX','funds','balance:5145823292899356485','5145823292899356485','Always-on search','{"amount": "120000", "memo": "Annual commitment, as signed", "po_number": ""}','[]','{"deposited": "200337.00", "remaining": "46159.70", "memo": "Make-good for a late start FP-MTJ735FV4D"}','{"deposited": "320337.00", "remaining": "166159.70", "memo": "Annual commitment, as signed"}',1200000000,'USD','2026-12-24 18:54:16.393569',NULL,2,'awaiting_approval','','[]',0,'','2026-12-31 18:54:16.393705',NULL,NULL,0,NULL,0,NULL,'235951006097486909',7,2,'{"rule": "The rule is \u201cAny movement of money above $100,000.00: two to approve\u201d.", "counted": "", "total": "", "account_ids": null}',0,NULL);
INSERT INTO "changes_change" VALUES(8,'FP-VH8R88WKB9','funds','balance:96906148891870564175','96906148891870564175','Brand awareness','{"amount": "11.11", "memo": "Payment 4711", "po_number": ""}','[]','{"deposited": "56300.00", "remaining": "25830.34", "memo": "Flight extended"}','{"deposited": "56311.11", "remaining": "25841.45", "memo": "Payment 4711"}',111100,'USD','2026-12-24 18:54:16.538983',NULL,0,'applied','','[]',0,'',NULL,'2026-12-24 18:54:16.539272','91354dd86a81415b8aeedc0214bffc98',0,'2026-12-24 18:54:16.616542',0,'2026-12-24 18:54:16.647075','9451097578730914463',8,2,NULL,0,NULL);
INSERT INTO "changes_change" VALUES(9,'FP-SCBG3VP55S','funds','balance:5145823292899356485','5145823292899356485','Always-on search','{"amount": "125", "memo": "Caf\u00e9 \u201claunch\u201d", "po_number": ""}','[]','{"deposited": "200337.00", "remaining": "46159.70", "memo": "Make-good for a late start FP-MTJ735FV4D"}','{"deposited": "200462.00", "remaining": "46284.70", "memo": "Caf\u00e9 \u201claunch\u201d"}',1250000,'USD','2026-12-24 18:54:17.032559',NULL,0,'applied','','[]',0,'',NULL,'2026-12-24 18:54:17.032850','967260d2fc9d4b6a811706af59d03930',0,'2026-12-24 18:54:17.075049',0,'2026-12-24 18:54:17.105872','235951006097486909',9,2,NULL,0,NULL);
INSERT INTO "changes_change" VALUES(10,'FP-4QVG7XM6RH','edit_balance','balance:5145823292899356485','5145823292899356485','Always-on search','{"values": {"po_number": "PO-1"}}','[]','{"po_number": "PO-21308"}','{"po_number": "PO-1"}',NULL,'USD','2026-12-24 18:54:17.119096',NULL,0,'applied','','[]',0,'',NULL,'2026-12-24 18:54:17.119263','cb0fc48efbdb4ee98b6bcce0ffe4adc8',0,'2026-12-24 18:54:17.168183',0,'2026-12-24 18:54:17.192922','235951006097486909',10,2,NULL,0,NULL);
INSERT INTO "changes_change" VALUES(11,'FP-DSM8HBD9J2','fees','fees:235951006097486909','','Alderwick Coffee','{"demand_managed_rate": "0.07", "managed_service_rate": null, "onsite_display_enabled": null, "onsite_sponsored_products_enabled": null}','[]','{"demand_managed_rate": "0.12"}','{"demand_managed_rate": "0.07"}',NULL,'USD','2026-12-24 18:54:17.201737',NULL,0,'applied','','[]',0,'',NULL,'2026-12-24 18:54:17.201877','652043b0367a474798263bba3cee6dc2',0,'2026-12-24 18:54:17.241704',0,'2026-12-24 18:54:17.259428','235951006097486909',11,2,NULL,0,NULL);
INSERT INTO "changes_change" VALUES(12,'FP-NFKTCP2R9S','funds','balance:5145823292899356485','5145823292899356485','Always-on search','{"amount": "20000", "memo": "Top-up", "po_number": ""}','[]','{"deposited": "200462.00", "remaining": "46284.70", "memo": "Caf\u00e9 \u201claunch\u201d FP-SCBG3VP55S"}','{"deposited": "220462.00", "remaining": "66284.70", "memo": "Top-up"}',200000000,'USD','2026-12-24 18:54:17.271900',NULL,1,'applied','','[]',0,'',NULL,'2026-12-24 18:54:17.339422','68c255b5689143f9a1ce489ebaa4ed8d',0,'2026-12-24 18:54:17.398675',0,'2026-12-24 18:54:17.432282','235951006097486909',12,2,'{"rule": "The rule is \u201cAny movement of money above $10,000.00: one to approve\u201d.", "counted": "", "total": "", "account_ids": null}',0,NULL);
INSERT INTO "changes_change" VALUES(13,'FP-F677R3XHHP','funds','balance:5145823292899356485','5145823292899356485','Always-on search','{"amount": "30000", "memo": "Top-up", "po_number": ""}','[]','{"deposited": "220462.00", "remaining": "66284.70", "memo": "Top-up FP-NFKTCP2R9S"}','{"deposited": "250462.00", "remaining": "96284.70", "memo": "Top-up"}',300000000,'USD','2026-12-24 18:54:17.806459',NULL,1,'awaiting_approval','','[]',0,'','2026-12-31 18:54:17.806898',NULL,NULL,0,NULL,0,NULL,'235951006097486909',13,2,'{"rule": "The rule is \u201cAny movement of money above $10,000.00: one to approve\u201d.", "counted": "", "total": "", "account_ids": null}',0,NULL);
INSERT INTO "changes_change" VALUES(14,'FP-P7XDBCWQDK','funds','balance:5145823292899356485','5145823292899356485','Always-on search','{"amount": "5", "memo": "Top-up", "po_number": ""}','[]','{"deposited": "220462.00", "remaining": "66284.70", "memo": "Top-up FP-NFKTCP2R9S"}','{"deposited": "220467.00", "remaining": "66289.70", "memo": "Top-up"}',50000,'USD','2026-12-24 18:54:17.840201','2027-01-23',0,'scheduled','','[]',0,'','2027-01-23 05:00:00','2027-01-23 05:00:00',NULL,0,NULL,0,NULL,'235951006097486909',14,3,NULL,0,NULL);
INSERT INTO "changes_change" VALUES(15,'FP-KH9WM785DG','funds','balance:21848239804822359221','21848239804822359221','Sponsored products','{"amount": "7", "memo": "Top-up", "po_number": ""}','[]','{"deposited": "165840.00", "remaining": "3493.82", "memo": "Prepayment received"}','{"deposited": "165847.00", "remaining": "3500.82", "memo": "Top-up"}',70000,'USD','2026-12-24 18:54:17.861423',NULL,0,'unconfirmed','Criteo answered with an error (HTTP 500). Something went wrong while the call was being handled.','[]',0,'065e535d7e3fc592514b2efc33ae3ed6','2026-12-24 18:54:18.922011','2026-12-24 18:54:17.861648','a01252c88bd74623be74faf88dac722b',0,'2026-12-24 18:54:17.912237',0,NULL,'9451097578730914463',15,3,NULL,0,NULL);
CREATE TABLE "changes_grant" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "of" varchar(10) NOT NULL, "road" varchar(10) NOT NULL, "earlier_email" varchar(254) NOT NULL, "at" datetime NOT NULL, "by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "with_password" bool NOT NULL);
CREATE TABLE "changes_outsidechange" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "subject_id" varchar(64) NOT NULL, "subject" text NOT NULL, "path" varchar(200) NOT NULL, "what" text NOT NULL, "before" text NOT NULL, "after" text NOT NULL, "made_by" text NOT NULL, "made_at" datetime NULL, "found_at" datetime NOT NULL, "acknowledged_at" datetime NULL, "account_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "acknowledged_by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "changes_outsidechange" VALUES(1,'5145823292899356485','Always-on search','/balances/5145823292899356485/','Funds added','$199,600.00','$200,037.00','r.ival','2026-12-24 18:54:16','2026-12-24 18:54:16.251465',NULL,'235951006097486909',NULL);
INSERT INTO "changes_outsidechange" VALUES(2,'21848239804822359221','Sponsored products','/balances/21848239804822359221/','Funds added','$165,800.00','$165,840.00','j.doe','2026-12-24 18:54:17','2026-12-24 18:54:17.693929',NULL,'9451097578730914463',NULL);
CREATE TABLE "connection_checkup" ("id" smallint unsigned NOT NULL PRIMARY KEY CHECK ("id" >= 0), "requested_at" datetime NULL, "due_at" datetime NULL, "checked_at" datetime NULL, "findings" text NOT NULL CHECK ((JSON_VALID("findings") OR "findings" IS NULL)), CONSTRAINT "one_checkup" CHECK ("id" = 1));
CREATE TABLE "connection_connection" ("id" smallint unsigned NOT NULL PRIMARY KEY CHECK ("id" >= 0), "source" varchar(16) NOT NULL, "deprecated_version" varchar(16) NOT NULL, "deprecation" text NOT NULL, "announced" text NOT NULL CHECK ((JSON_VALID("announced") OR "announced" IS NULL)), CONSTRAINT "one_connection" CHECK ("id" = 1));
INSERT INTO "connection_connection" VALUES(1,'sandbox','','','[]');
CREATE TABLE "connection_consent" ("application" varchar(64) NOT NULL PRIMARY KEY, "refresh_token" text NOT NULL, "granted_by" varchar(150) NOT NULL, "granted_at" datetime NOT NULL, "lapsed_at" datetime NULL, "renewing_until" datetime NULL);
CREATE TABLE "controls_amendment" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(32) NOT NULL, "params" text NOT NULL CHECK ((JSON_VALID("params") OR "params" IS NULL)), "target" text NOT NULL, "title" text NOT NULL, "seen" varchar(64) NOT NULL, "before" text NOT NULL CHECK ((JSON_VALID("before") OR "before" IS NULL)), "after" text NOT NULL CHECK ((JSON_VALID("after") OR "after" IS NULL)), "found" text NOT NULL CHECK ((JSON_VALID("found") OR "found" IS NULL)), "account_ids" text NOT NULL CHECK ((JSON_VALID("account_ids") OR "account_ids" IS NULL)), "requested_at" datetime NOT NULL, "state" varchar(10) NOT NULL, "alone" bool NOT NULL, "due_at" datetime NOT NULL, "note" text NOT NULL, "finished_at" datetime NULL, "requested_by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "controls_amendment" VALUES(1,'save_rule','{"pk": 7, "covers": "funds", "account_id": null, "currency": "GBP", "threshold": "16000.0000", "approvers": 1, "across_accounts": true, "covers_open_spend": true}','rule:7','Change the rule “Any movement of money above £8,000.00: one to approve”','71578ba23cf7efd8aac821644976f8941676c1d2a00e65c762f8644ba118c3d7','{"Rule": "Any movement of money above \u00a38,000.00: one to approve"}','{"Rule": "Any movement of money above \u00a316,000.00: one to approve"}','[["In GBP: any movement of money of up to \u00a316,000.00 would need no approval instead of one approver.", "", null, ""]]','[]','2026-12-24 18:54:15.906078','waiting',0,'2026-12-31 18:54:15.908891','',NULL,4);
CREATE TABLE "django_admin_log" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "object_id" text NULL, "object_repr" varchar(200) NOT NULL, "action_flag" smallint unsigned NOT NULL CHECK ("action_flag" >= 0), "change_message" text NOT NULL, "content_type_id" integer NULL REFERENCES "django_content_type" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "action_time" datetime NOT NULL);
CREATE TABLE "django_content_type" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app_label" varchar(100) NOT NULL, "model" varchar(100) NOT NULL);
INSERT INTO "django_content_type" VALUES(1,'users','user');
INSERT INTO "django_content_type" VALUES(2,'audit','entry');
INSERT INTO "django_content_type" VALUES(3,'mail','mail');
INSERT INTO "django_content_type" VALUES(4,'mail','enclosure');
INSERT INTO "django_content_type" VALUES(5,'connection','consent');
INSERT INTO "django_content_type" VALUES(6,'connection','checkup');
INSERT INTO "django_content_type" VALUES(7,'connection','connection');
INSERT INTO "django_content_type" VALUES(8,'accounts','account');
INSERT INTO "django_content_type" VALUES(9,'accounts','child');
INSERT INTO "django_content_type" VALUES(10,'accounts','limit');
INSERT INTO "django_content_type" VALUES(11,'sync','run');
INSERT INTO "django_content_type" VALUES(12,'sync','problem');
INSERT INTO "django_content_type" VALUES(13,'sync','job');
INSERT INTO "django_content_type" VALUES(14,'webhooks','endpoint');
INSERT INTO "django_content_type" VALUES(15,'webhooks','delivery');
INSERT INTO "django_content_type" VALUES(16,'changes','batch');
INSERT INTO "django_content_type" VALUES(17,'changes','change');
INSERT INTO "django_content_type" VALUES(18,'changes','approval');
INSERT INTO "django_content_type" VALUES(19,'changes','outsidechange');
INSERT INTO "django_content_type" VALUES(20,'changes','approvalrule');
INSERT INTO "django_content_type" VALUES(21,'changes','grant');
INSERT INTO "django_content_type" VALUES(22,'controls','amendment');
INSERT INTO "django_content_type" VALUES(23,'exports','download');
INSERT INTO "django_content_type" VALUES(24,'exports','chunk');
INSERT INTO "django_content_type" VALUES(25,'uploads','upload');
INSERT INTO "django_content_type" VALUES(26,'uploads','sentrow');
INSERT INTO "django_content_type" VALUES(27,'uploads','savedmatching');
INSERT INTO "django_content_type" VALUES(28,'uploads','confirmation');
INSERT INTO "django_content_type" VALUES(29,'tokens','token');
INSERT INTO "django_content_type" VALUES(30,'api','count');
INSERT INTO "django_content_type" VALUES(31,'api','gap');
INSERT INTO "django_content_type" VALUES(32,'api','key');
INSERT INTO "django_content_type" VALUES(33,'balances','balance');
INSERT INTO "django_content_type" VALUES(34,'balances','campaign');
INSERT INTO "django_content_type" VALUES(35,'balances','historyentry');
INSERT INTO "django_content_type" VALUES(36,'balances','mapping');
INSERT INTO "django_content_type" VALUES(37,'balances','observation');
INSERT INTO "django_content_type" VALUES(38,'balances','tally');
INSERT INTO "django_content_type" VALUES(39,'forecasts','reckoning');
INSERT INTO "django_content_type" VALUES(40,'forecasts','dailyspend');
INSERT INTO "django_content_type" VALUES(41,'alerts','subscription');
INSERT INTO "django_content_type" VALUES(42,'alerts','alert');
INSERT INTO "django_content_type" VALUES(43,'alerts','threshold');
INSERT INTO "django_content_type" VALUES(44,'alerts','webhook');
INSERT INTO "django_content_type" VALUES(45,'alerts','post');
INSERT INTO "django_content_type" VALUES(46,'topups','rule');
INSERT INTO "django_content_type" VALUES(47,'topups','topup');
INSERT INTO "django_content_type" VALUES(48,'statements','draft');
INSERT INTO "django_content_type" VALUES(49,'statements','thinning');
INSERT INTO "django_content_type" VALUES(50,'statements','closing');
INSERT INTO "django_content_type" VALUES(51,'statements','cutoff');
INSERT INTO "django_content_type" VALUES(52,'statements','ledgeraccount');
INSERT INTO "django_content_type" VALUES(53,'statements','line');
INSERT INTO "django_content_type" VALUES(54,'statements','reading');
INSERT INTO "django_content_type" VALUES(55,'statements','subtotal');
INSERT INTO "django_content_type" VALUES(56,'statements','lostclosing');
INSERT INTO "django_content_type" VALUES(57,'statements','opening');
INSERT INTO "django_content_type" VALUES(58,'statements','valueaddrule');
INSERT INTO "django_content_type" VALUES(59,'statements','closingjob');
INSERT INTO "django_content_type" VALUES(60,'statements','relabelling');
INSERT INTO "django_content_type" VALUES(61,'statements','termsrule');
INSERT INTO "django_content_type" VALUES(62,'statements','tieout');
INSERT INTO "django_content_type" VALUES(63,'statements','coding');
INSERT INTO "django_content_type" VALUES(64,'statements','leftover');
INSERT INTO "django_content_type" VALUES(65,'statements','posting');
INSERT INTO "django_content_type" VALUES(66,'statements','reported');
INSERT INTO "django_content_type" VALUES(67,'handover','customer');
INSERT INTO "django_content_type" VALUES(68,'handover','handover');
INSERT INTO "django_content_type" VALUES(69,'handover','layout');
INSERT INTO "django_content_type" VALUES(70,'handover','billinglayout');
INSERT INTO "django_content_type" VALUES(71,'billing','contacts');
INSERT INTO "django_content_type" VALUES(72,'billing','draft');
INSERT INTO "django_content_type" VALUES(73,'billing','letterhead');
INSERT INTO "django_content_type" VALUES(74,'billing','loss');
INSERT INTO "django_content_type" VALUES(75,'billing','reconciliation');
INSERT INTO "django_content_type" VALUES(76,'billing','acceptance');
INSERT INTO "django_content_type" VALUES(77,'billing','drafttotal');
INSERT INTO "django_content_type" VALUES(78,'billing','feetotal');
INSERT INTO "django_content_type" VALUES(79,'billing','formula');
INSERT INTO "django_content_type" VALUES(80,'billing','keptformula');
INSERT INTO "django_content_type" VALUES(81,'billing','release');
INSERT INTO "django_content_type" VALUES(82,'billing','covered');
INSERT INTO "django_content_type" VALUES(83,'billing','releasehandover');
INSERT INTO "django_content_type" VALUES(84,'billing','report');
INSERT INTO "django_content_type" VALUES(85,'billing','piece');
INSERT INTO "django_content_type" VALUES(86,'billing','tie');
INSERT INTO "django_content_type" VALUES(87,'billing','total');
INSERT INTO "django_content_type" VALUES(88,'billing','row');
INSERT INTO "django_content_type" VALUES(89,'billing','withdrawal');
INSERT INTO "django_content_type" VALUES(90,'billing','draftline');
INSERT INTO "django_content_type" VALUES(91,'billing','edition');
INSERT INTO "django_content_type" VALUES(92,'billing','releasedline');
INSERT INTO "django_content_type" VALUES(93,'billing','fetch');
INSERT INTO "django_content_type" VALUES(94,'billing','difference');
INSERT INTO "django_content_type" VALUES(95,'billing','versioncomparison');
INSERT INTO "django_content_type" VALUES(96,'fees','accountfees');
INSERT INTO "django_content_type" VALUES(97,'admin','logentry');
INSERT INTO "django_content_type" VALUES(98,'auth','permission');
INSERT INTO "django_content_type" VALUES(99,'auth','group');
INSERT INTO "django_content_type" VALUES(100,'contenttypes','contenttype');
INSERT INTO "django_content_type" VALUES(101,'sessions','session');
INSERT INTO "django_content_type" VALUES(102,'account','emailaddress');
INSERT INTO "django_content_type" VALUES(103,'account','emailconfirmation');
INSERT INTO "django_content_type" VALUES(104,'mfa','authenticator');
INSERT INTO "django_content_type" VALUES(105,'socialaccount','socialaccount');
INSERT INTO "django_content_type" VALUES(106,'socialaccount','socialapp');
INSERT INTO "django_content_type" VALUES(107,'socialaccount','socialtoken');
CREATE TABLE "django_migrations" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "app" varchar(255) NOT NULL, "name" varchar(255) NOT NULL, "applied" datetime NOT NULL);
INSERT INTO "django_migrations" VALUES(1,'contenttypes','0001_initial','2026-12-24 18:53:57.239654');
INSERT INTO "django_migrations" VALUES(2,'contenttypes','0002_remove_content_type_name','2026-12-24 18:53:57.249836');
INSERT INTO "django_migrations" VALUES(3,'auth','0001_initial','2026-12-24 18:53:57.266646');
INSERT INTO "django_migrations" VALUES(4,'auth','0002_alter_permission_name_max_length','2026-12-24 18:53:57.276285');
INSERT INTO "django_migrations" VALUES(5,'auth','0003_alter_user_email_max_length','2026-12-24 18:53:57.284662');
INSERT INTO "django_migrations" VALUES(6,'auth','0004_alter_user_username_opts','2026-12-24 18:53:57.292347');
INSERT INTO "django_migrations" VALUES(7,'auth','0005_alter_user_last_login_null','2026-12-24 18:53:57.299895');
INSERT INTO "django_migrations" VALUES(8,'auth','0006_require_contenttypes_0002','2026-12-24 18:53:57.302035');
INSERT INTO "django_migrations" VALUES(9,'auth','0007_alter_validators_add_error_messages','2026-12-24 18:53:57.308792');
INSERT INTO "django_migrations" VALUES(10,'auth','0008_alter_user_username_max_length','2026-12-24 18:53:57.316172');
INSERT INTO "django_migrations" VALUES(11,'auth','0009_alter_user_last_name_max_length','2026-12-24 18:53:57.322520');
INSERT INTO "django_migrations" VALUES(12,'auth','0010_alter_group_name_max_length','2026-12-24 18:53:57.330099');
INSERT INTO "django_migrations" VALUES(13,'auth','0011_update_proxy_permissions','2026-12-24 18:53:57.340687');
INSERT INTO "django_migrations" VALUES(14,'auth','0012_alter_user_first_name_max_length','2026-12-24 18:53:57.347587');
INSERT INTO "django_migrations" VALUES(15,'users','0001_initial','2026-12-24 18:53:57.358835');
INSERT INTO "django_migrations" VALUES(16,'account','0001_initial','2026-12-24 18:53:57.375940');
INSERT INTO "django_migrations" VALUES(17,'account','0002_email_max_length','2026-12-24 18:53:57.387461');
INSERT INTO "django_migrations" VALUES(18,'account','0003_alter_emailaddress_create_unique_verified_email','2026-12-24 18:53:57.401461');
INSERT INTO "django_migrations" VALUES(19,'account','0004_alter_emailaddress_drop_unique_email','2026-12-24 18:53:57.415230');
INSERT INTO "django_migrations" VALUES(20,'account','0005_emailaddress_idx_upper_email','2026-12-24 18:53:57.423997');
INSERT INTO "django_migrations" VALUES(21,'account','0006_emailaddress_lower','2026-12-24 18:53:57.436871');
INSERT INTO "django_migrations" VALUES(22,'account','0007_emailaddress_idx_email','2026-12-24 18:53:57.459849');
INSERT INTO "django_migrations" VALUES(23,'account','0008_emailaddress_unique_primary_email_fixup','2026-12-24 18:53:57.474004');
INSERT INTO "django_migrations" VALUES(24,'account','0009_emailaddress_unique_primary_email','2026-12-24 18:53:57.483636');
INSERT INTO "django_migrations" VALUES(25,'accounts','0001_initial','2026-12-24 18:53:57.517924');
INSERT INTO "django_migrations" VALUES(26,'accounts','0002_retired','2026-12-24 18:53:57.525411');
INSERT INTO "django_migrations" VALUES(27,'admin','0001_initial','2026-12-24 18:53:57.541131');
INSERT INTO "django_migrations" VALUES(28,'admin','0002_logentry_remove_auto_add','2026-12-24 18:53:57.566170');
INSERT INTO "django_migrations" VALUES(29,'admin','0003_logentry_add_action_flag_choices','2026-12-24 18:53:57.579561');
INSERT INTO "django_migrations" VALUES(30,'webhooks','0001_initial','2026-12-24 18:53:57.618145');
INSERT INTO "django_migrations" VALUES(31,'changes','0001_initial','2026-12-24 18:53:57.941960');
INSERT INTO "django_migrations" VALUES(32,'balances','0001_initial','2026-12-24 18:53:58.360753');
INSERT INTO "django_migrations" VALUES(33,'alerts','0001_initial','2026-12-24 18:53:58.845767');
INSERT INTO "django_migrations" VALUES(34,'alerts','0002_webhook_as_endpoint','2026-12-24 18:53:58.891679');
INSERT INTO "django_migrations" VALUES(35,'alerts','0003_webhook_proxies','2026-12-24 18:53:58.901082');
INSERT INTO "django_migrations" VALUES(36,'tokens','0001_initial','2026-12-24 18:53:58.928574');
INSERT INTO "django_migrations" VALUES(37,'api','0001_initial','2026-12-24 18:53:59.004446');
INSERT INTO "django_migrations" VALUES(38,'audit','0001_initial','2026-12-24 18:53:59.012466');
INSERT INTO "django_migrations" VALUES(39,'audit','0002_triggers','2026-12-24 18:53:59.054450');
INSERT INTO "django_migrations" VALUES(40,'changes','0002_grounds_and_grants','2026-12-24 18:53:59.260479');
INSERT INTO "django_migrations" VALUES(41,'changes','0003_stored_rules_and_set_up','2026-12-24 18:53:59.345369');
INSERT INTO "django_migrations" VALUES(42,'changes','0004_grant_with_password','2026-12-24 18:53:59.376875');
INSERT INTO "django_migrations" VALUES(43,'changes','0005_batch_token','2026-12-24 18:53:59.419203');
INSERT INTO "django_migrations" VALUES(44,'balances','0002_search_memos','2026-12-24 18:53:59.476015');
INSERT INTO "django_migrations" VALUES(45,'balances','0003_history_indexes','2026-12-24 18:53:59.527519');
INSERT INTO "django_migrations" VALUES(46,'mail','0001_initial','2026-12-24 18:53:59.535432');
INSERT INTO "django_migrations" VALUES(47,'mail','0002_enclosures','2026-12-24 18:53:59.596873');
INSERT INTO "django_migrations" VALUES(48,'billing','0001_initial','2026-12-24 18:54:00.644917');
INSERT INTO "django_migrations" VALUES(49,'billing','0002_triggers','2026-12-24 18:54:00.712819');
INSERT INTO "django_migrations" VALUES(50,'billing','0003_stored_figures','2026-12-24 18:54:01.413958');
INSERT INTO "django_migrations" VALUES(51,'connection','0001_initial','2026-12-24 18:54:01.430958');
INSERT INTO "django_migrations" VALUES(52,'connection','0002_announced','2026-12-24 18:54:01.514704');
INSERT INTO "django_migrations" VALUES(53,'controls','0001_initial','2026-12-24 18:54:01.596202');
INSERT INTO "django_migrations" VALUES(54,'core','0001_cache_table','2026-12-24 18:54:01.668489');
INSERT INTO "django_migrations" VALUES(55,'exports','0001_initial','2026-12-24 18:54:01.799040');
INSERT INTO "django_migrations" VALUES(56,'fees','0001_initial','2026-12-24 18:54:01.870764');
INSERT INTO "django_migrations" VALUES(57,'forecasts','0001_initial','2026-12-24 18:54:01.954814');
INSERT INTO "django_migrations" VALUES(58,'statements','0001_initial','2026-12-24 18:54:03.110964');
INSERT INTO "django_migrations" VALUES(59,'statements','0002_books','2026-12-24 18:54:05.294215');
INSERT INTO "django_migrations" VALUES(60,'statements','0003_post_closed_months','2026-12-24 18:54:05.384038');
INSERT INTO "django_migrations" VALUES(61,'statements','0004_triggers','2026-12-24 18:54:05.488193');
INSERT INTO "django_migrations" VALUES(62,'handover','0001_initial','2026-12-24 18:54:05.679012');
INSERT INTO "django_migrations" VALUES(63,'handover','0002_billing_layouts','2026-12-24 18:54:05.763530');
INSERT INTO "django_migrations" VALUES(64,'mfa','0001_initial','2026-12-24 18:54:05.859530');
INSERT INTO "django_migrations" VALUES(65,'mfa','0002_authenticator_timestamps','2026-12-24 18:54:05.978273');
INSERT INTO "django_migrations" VALUES(66,'mfa','0003_authenticator_type_uniq','2026-12-24 18:54:06.512799');
INSERT INTO "django_migrations" VALUES(67,'sessions','0001_initial','2026-12-24 18:54:06.523427');
INSERT INTO "django_migrations" VALUES(68,'socialaccount','0001_initial','2026-12-24 18:54:06.794244');
INSERT INTO "django_migrations" VALUES(69,'socialaccount','0002_token_max_lengths','2026-12-24 18:54:06.910008');
INSERT INTO "django_migrations" VALUES(70,'socialaccount','0003_extra_data_default_dict','2026-12-24 18:54:06.964770');
INSERT INTO "django_migrations" VALUES(71,'socialaccount','0004_app_provider_id_settings','2026-12-24 18:54:07.083802');
INSERT INTO "django_migrations" VALUES(72,'socialaccount','0005_socialtoken_nullable_app','2026-12-24 18:54:07.156533');
INSERT INTO "django_migrations" VALUES(73,'socialaccount','0006_alter_socialaccount_extra_data','2026-12-24 18:54:07.201260');
INSERT INTO "django_migrations" VALUES(74,'statements','0005_value_add_at_stake','2026-12-24 18:54:07.226957');
INSERT INTO "django_migrations" VALUES(75,'statements','0006_billing_report','2026-12-24 18:54:07.993480');
INSERT INTO "django_migrations" VALUES(76,'statements','0007_cutoff_entered','2026-12-24 18:54:08.024164');
INSERT INTO "django_migrations" VALUES(77,'sync','0001_initial','2026-12-24 18:54:08.889340');
INSERT INTO "django_migrations" VALUES(78,'sync','0002_doubts','2026-12-24 18:54:09.110175');
INSERT INTO "django_migrations" VALUES(79,'topups','0001_initial','2026-12-24 18:54:09.358720');
INSERT INTO "django_migrations" VALUES(80,'uploads','0001_initial','2026-12-24 18:54:09.506508');
INSERT INTO "django_migrations" VALUES(81,'uploads','0002_matching','2026-12-24 18:54:10.272065');
INSERT INTO "django_migrations" VALUES(82,'uploads','0003_confirmation','2026-12-24 18:54:10.373169');
INSERT INTO "django_migrations" VALUES(83,'users','0002_formats','2026-12-24 18:54:10.584873');
INSERT INTO "django_migrations" VALUES(84,'users','0003_downloads','2026-12-24 18:54:10.657869');
CREATE TABLE "django_session" ("session_key" varchar(40) NOT NULL PRIMARY KEY, "session_data" text NOT NULL, "expire_date" datetime NOT NULL);
CREATE TABLE "exports_chunk" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "number" integer unsigned NOT NULL CHECK ("number" >= 0), "content" BLOB NOT NULL, "download_id" char(32) NOT NULL REFERENCES "exports_download" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "chunk_once" UNIQUE ("download_id", "number"));
CREATE TABLE "exports_download" ("id" char(32) NOT NULL PRIMARY KEY, "maker" varchar(64) NOT NULL, "params" text NOT NULL CHECK ((JSON_VALID("params") OR "params" IS NULL)), "title" text NOT NULL, "detail" text NOT NULL, "source" varchar(64) NOT NULL, "asked_at" datetime NOT NULL, "expires_at" datetime NOT NULL, "state" varchar(8) NOT NULL, "claim" char(32) NULL, "seen_at" datetime NULL, "attempts" smallint unsigned NOT NULL CHECK ("attempts" >= 0), "done" bigint unsigned NOT NULL CHECK ("done" >= 0), "total" bigint unsigned NOT NULL CHECK ("total" >= 0), "problem" text NOT NULL, "role" varchar(20) NOT NULL, "accounts" text NULL CHECK ((JSON_VALID("accounts") OR "accounts" IS NULL)), "name" text NOT NULL, "size" bigint unsigned NOT NULL CHECK ("size" >= 0), "fetched_at" datetime NULL, "user_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "fees_accountfees" ("id" varchar(64) NOT NULL PRIMARY KEY, "revision" integer unsigned NOT NULL CHECK ("revision" >= 0), "first_seen_at" datetime NOT NULL, "gone_at" datetime NULL, "demand_managed_rate" bigint NULL, "managed_service_rate" bigint NULL, "onsite_display_enabled" bool NULL, "onsite_sponsored_products_enabled" bool NULL, "account_id" varchar(64) NOT NULL UNIQUE REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "fees_accountfees" VALUES('980572185794657841',0,'2026-12-24 18:54:11.226360',NULL,NULL,NULL,NULL,NULL,'980572185794657841');
INSERT INTO "fees_accountfees" VALUES('235951006097486909',2,'2026-12-24 18:54:11.226395',NULL,700,1800,0,0,'235951006097486909');
INSERT INTO "fees_accountfees" VALUES('9451097578730914463',0,'2026-12-24 18:54:11.226405',NULL,800,1800,1,1,'9451097578730914463');
CREATE TABLE "forecasts_dailyspend" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "account_id" varchar(64) NOT NULL, "day" date NOT NULL, "currency" varchar(3) NOT NULL, "amount" bigint NOT NULL, CONSTRAINT "one_daily_sum" UNIQUE ("account_id", "day", "currency"));
INSERT INTO "forecasts_dailyspend" VALUES(1,'235951006097486909','2026-10-01','USD',35116000);
INSERT INTO "forecasts_dailyspend" VALUES(2,'235951006097486909','2026-10-02','USD',40096300);
INSERT INTO "forecasts_dailyspend" VALUES(3,'235951006097486909','2026-10-03','USD',46280200);
INSERT INTO "forecasts_dailyspend" VALUES(4,'235951006097486909','2026-10-04','USD',43797500);
INSERT INTO "forecasts_dailyspend" VALUES(5,'235951006097486909','2026-10-05','USD',31377900);
INSERT INTO "forecasts_dailyspend" VALUES(6,'235951006097486909','2026-10-06','USD',31882400);
INSERT INTO "forecasts_dailyspend" VALUES(7,'235951006097486909','2026-10-07','USD',31940800);
INSERT INTO "forecasts_dailyspend" VALUES(8,'235951006097486909','2026-10-08','USD',33361300);
INSERT INTO "forecasts_dailyspend" VALUES(9,'235951006097486909','2026-10-09','USD',39491900);
INSERT INTO "forecasts_dailyspend" VALUES(10,'235951006097486909','2026-10-10','USD',46211100);
INSERT INTO "forecasts_dailyspend" VALUES(11,'235951006097486909','2026-10-11','USD',44195200);
INSERT INTO "forecasts_dailyspend" VALUES(12,'235951006097486909','2026-10-12','USD',29841600);
INSERT INTO "forecasts_dailyspend" VALUES(13,'235951006097486909','2026-10-13','USD',31228800);
INSERT INTO "forecasts_dailyspend" VALUES(14,'235951006097486909','2026-10-14','USD',32851500);
INSERT INTO "forecasts_dailyspend" VALUES(15,'235951006097486909','2026-10-15','USD',35444100);
INSERT INTO "forecasts_dailyspend" VALUES(16,'235951006097486909','2026-10-16','USD',40137100);
INSERT INTO "forecasts_dailyspend" VALUES(17,'235951006097486909','2026-10-17','USD',44230100);
INSERT INTO "forecasts_dailyspend" VALUES(18,'235951006097486909','2026-10-18','USD',45190600);
INSERT INTO "forecasts_dailyspend" VALUES(19,'235951006097486909','2026-10-19','USD',31911800);
INSERT INTO "forecasts_dailyspend" VALUES(20,'235951006097486909','2026-10-20','USD',31621700);
INSERT INTO "forecasts_dailyspend" VALUES(21,'235951006097486909','2026-10-21','USD',31879300);
INSERT INTO "forecasts_dailyspend" VALUES(22,'235951006097486909','2026-10-22','USD',34475200);
INSERT INTO "forecasts_dailyspend" VALUES(23,'235951006097486909','2026-10-23','USD',39390500);
INSERT INTO "forecasts_dailyspend" VALUES(24,'235951006097486909','2026-10-24','USD',45561800);
INSERT INTO "forecasts_dailyspend" VALUES(25,'235951006097486909','2026-10-25','USD',45009500);
INSERT INTO "forecasts_dailyspend" VALUES(26,'235951006097486909','2026-10-26','USD',30558100);
INSERT INTO "forecasts_dailyspend" VALUES(27,'235951006097486909','2026-10-27','USD',30354000);
INSERT INTO "forecasts_dailyspend" VALUES(28,'235951006097486909','2026-10-28','USD',31079800);
INSERT INTO "forecasts_dailyspend" VALUES(29,'235951006097486909','2026-10-29','USD',33526000);
INSERT INTO "forecasts_dailyspend" VALUES(30,'235951006097486909','2026-10-30','USD',38853600);
INSERT INTO "forecasts_dailyspend" VALUES(31,'235951006097486909','2026-10-31','USD',45091300);
INSERT INTO "forecasts_dailyspend" VALUES(32,'235951006097486909','2026-11-01','USD',44767800);
INSERT INTO "forecasts_dailyspend" VALUES(33,'235951006097486909','2026-11-02','USD',30769100);
INSERT INTO "forecasts_dailyspend" VALUES(34,'235951006097486909','2026-11-03','USD',30216400);
INSERT INTO "forecasts_dailyspend" VALUES(35,'235951006097486909','2026-11-04','USD',32604100);
INSERT INTO "forecasts_dailyspend" VALUES(36,'235951006097486909','2026-11-05','USD',34471400);
INSERT INTO "forecasts_dailyspend" VALUES(37,'235951006097486909','2026-11-06','USD',40250000);
INSERT INTO "forecasts_dailyspend" VALUES(38,'235951006097486909','2026-11-07','USD',45216600);
INSERT INTO "forecasts_dailyspend" VALUES(39,'235951006097486909','2026-11-08','USD',45200600);
INSERT INTO "forecasts_dailyspend" VALUES(40,'235951006097486909','2026-11-09','USD',32887800);
INSERT INTO "forecasts_dailyspend" VALUES(41,'235951006097486909','2026-11-10','USD',31739600);
INSERT INTO "forecasts_dailyspend" VALUES(42,'235951006097486909','2026-11-11','USD',32738700);
INSERT INTO "forecasts_dailyspend" VALUES(43,'235951006097486909','2026-11-12','USD',35367100);
INSERT INTO "forecasts_dailyspend" VALUES(44,'235951006097486909','2026-11-13','USD',40756600);
INSERT INTO "forecasts_dailyspend" VALUES(45,'235951006097486909','2026-11-14','USD',45884000);
INSERT INTO "forecasts_dailyspend" VALUES(46,'235951006097486909','2026-11-15','USD',45697000);
INSERT INTO "forecasts_dailyspend" VALUES(47,'235951006097486909','2026-11-16','USD',31793600);
INSERT INTO "forecasts_dailyspend" VALUES(48,'235951006097486909','2026-11-17','USD',32167700);
INSERT INTO "forecasts_dailyspend" VALUES(49,'235951006097486909','2026-11-18','USD',31370900);
INSERT INTO "forecasts_dailyspend" VALUES(50,'235951006097486909','2026-11-19','USD',34121300);
INSERT INTO "forecasts_dailyspend" VALUES(51,'235951006097486909','2026-11-20','USD',38047700);
INSERT INTO "forecasts_dailyspend" VALUES(52,'235951006097486909','2026-11-21','USD',45157600);
INSERT INTO "forecasts_dailyspend" VALUES(53,'235951006097486909','2026-11-22','USD',42644400);
INSERT INTO "forecasts_dailyspend" VALUES(54,'235951006097486909','2026-11-23','USD',30889900);
INSERT INTO "forecasts_dailyspend" VALUES(55,'235951006097486909','2026-11-24','USD',29704700);
INSERT INTO "forecasts_dailyspend" VALUES(56,'235951006097486909','2026-11-25','USD',31326000);
INSERT INTO "forecasts_dailyspend" VALUES(57,'235951006097486909','2026-11-26','USD',33740100);
INSERT INTO "forecasts_dailyspend" VALUES(58,'235951006097486909','2026-11-27','USD',38475500);
INSERT INTO "forecasts_dailyspend" VALUES(59,'235951006097486909','2026-11-28','USD',45495800);
INSERT INTO "forecasts_dailyspend" VALUES(60,'235951006097486909','2026-11-29','USD',44340900);
INSERT INTO "forecasts_dailyspend" VALUES(61,'235951006097486909','2026-11-30','USD',31068800);
INSERT INTO "forecasts_dailyspend" VALUES(62,'235951006097486909','2026-12-01','USD',25378700);
INSERT INTO "forecasts_dailyspend" VALUES(63,'235951006097486909','2026-12-02','USD',26764600);
INSERT INTO "forecasts_dailyspend" VALUES(64,'235951006097486909','2026-12-03','USD',28522800);
INSERT INTO "forecasts_dailyspend" VALUES(65,'235951006097486909','2026-12-04','USD',31861300);
INSERT INTO "forecasts_dailyspend" VALUES(66,'235951006097486909','2026-12-05','USD',45146700);
INSERT INTO "forecasts_dailyspend" VALUES(67,'235951006097486909','2026-12-06','USD',46011300);
INSERT INTO "forecasts_dailyspend" VALUES(68,'235951006097486909','2026-12-07','USD',33079800);
INSERT INTO "forecasts_dailyspend" VALUES(69,'235951006097486909','2026-12-08','USD',31175000);
INSERT INTO "forecasts_dailyspend" VALUES(70,'235951006097486909','2026-12-09','USD',31979400);
INSERT INTO "forecasts_dailyspend" VALUES(71,'235951006097486909','2026-12-10','USD',34704000);
INSERT INTO "forecasts_dailyspend" VALUES(72,'235951006097486909','2026-12-11','USD',40044000);
INSERT INTO "forecasts_dailyspend" VALUES(73,'235951006097486909','2026-12-12','USD',47141200);
INSERT INTO "forecasts_dailyspend" VALUES(74,'235951006097486909','2026-12-13','USD',42772300);
INSERT INTO "forecasts_dailyspend" VALUES(75,'235951006097486909','2026-12-14','USD',30825800);
INSERT INTO "forecasts_dailyspend" VALUES(76,'235951006097486909','2026-12-15','USD',31296300);
INSERT INTO "forecasts_dailyspend" VALUES(77,'235951006097486909','2026-12-16','USD',30117800);
INSERT INTO "forecasts_dailyspend" VALUES(78,'235951006097486909','2026-12-17','USD',34996500);
INSERT INTO "forecasts_dailyspend" VALUES(79,'235951006097486909','2026-12-18','USD',39841400);
INSERT INTO "forecasts_dailyspend" VALUES(80,'235951006097486909','2026-12-19','USD',45580500);
INSERT INTO "forecasts_dailyspend" VALUES(81,'235951006097486909','2026-12-20','USD',44600400);
INSERT INTO "forecasts_dailyspend" VALUES(82,'235951006097486909','2026-12-21','USD',30981100);
INSERT INTO "forecasts_dailyspend" VALUES(83,'235951006097486909','2026-12-22','USD',30522600);
INSERT INTO "forecasts_dailyspend" VALUES(84,'235951006097486909','2026-12-23','USD',33188000);
INSERT INTO "forecasts_dailyspend" VALUES(85,'','2026-10-01','USD',43860000);
INSERT INTO "forecasts_dailyspend" VALUES(86,'','2026-10-02','USD',49928800);
INSERT INTO "forecasts_dailyspend" VALUES(87,'','2026-10-03','USD',58562900);
INSERT INTO "forecasts_dailyspend" VALUES(88,'','2026-10-04','USD',54310800);
INSERT INTO "forecasts_dailyspend" VALUES(89,'','2026-10-05','USD',39001700);
INSERT INTO "forecasts_dailyspend" VALUES(90,'','2026-10-06','USD',39759400);
INSERT INTO "forecasts_dailyspend" VALUES(91,'','2026-10-07','USD',39521100);
INSERT INTO "forecasts_dailyspend" VALUES(92,'','2026-10-08','USD',42809800);
INSERT INTO "forecasts_dailyspend" VALUES(93,'','2026-10-09','USD',49803400);
INSERT INTO "forecasts_dailyspend" VALUES(94,'','2026-10-10','USD',57939600);
INSERT INTO "forecasts_dailyspend" VALUES(95,'','2026-10-11','USD',55460600);
INSERT INTO "forecasts_dailyspend" VALUES(96,'','2026-10-12','USD',37346600);
INSERT INTO "forecasts_dailyspend" VALUES(97,'','2026-10-13','USD',39010900);
INSERT INTO "forecasts_dailyspend" VALUES(98,'','2026-10-14','USD',41627100);
INSERT INTO "forecasts_dailyspend" VALUES(99,'','2026-10-15','USD',46997300);
INSERT INTO "forecasts_dailyspend" VALUES(100,'','2026-10-16','USD',54854500);
INSERT INTO "forecasts_dailyspend" VALUES(101,'','2026-10-17','USD',61246100);
INSERT INTO "forecasts_dailyspend" VALUES(102,'','2026-10-18','USD',62711900);
INSERT INTO "forecasts_dailyspend" VALUES(103,'','2026-10-19','USD',44178600);
INSERT INTO "forecasts_dailyspend" VALUES(104,'','2026-10-20','USD',42589400);
INSERT INTO "forecasts_dailyspend" VALUES(105,'','2026-10-21','USD',43451300);
INSERT INTO "forecasts_dailyspend" VALUES(106,'','2026-10-22','USD',47651900);
INSERT INTO "forecasts_dailyspend" VALUES(107,'','2026-10-23','USD',54793100);
INSERT INTO "forecasts_dailyspend" VALUES(108,'','2026-10-24','USD',63351800);
INSERT INTO "forecasts_dailyspend" VALUES(109,'','2026-10-25','USD',56903900);
INSERT INTO "forecasts_dailyspend" VALUES(110,'','2026-10-26','USD',35459200);
INSERT INTO "forecasts_dailyspend" VALUES(111,'','2026-10-27','USD',35370600);
INSERT INTO "forecasts_dailyspend" VALUES(112,'','2026-10-28','USD',35961100);
INSERT INTO "forecasts_dailyspend" VALUES(113,'','2026-10-29','USD',46517100);
INSERT INTO "forecasts_dailyspend" VALUES(114,'','2026-10-30','USD',54450800);
INSERT INTO "forecasts_dailyspend" VALUES(115,'','2026-10-31','USD',62529700);
INSERT INTO "forecasts_dailyspend" VALUES(116,'','2026-11-01','USD',62244600);
INSERT INTO "forecasts_dailyspend" VALUES(117,'','2026-11-02','USD',42241000);
INSERT INTO "forecasts_dailyspend" VALUES(118,'','2026-11-03','USD',42410000);
INSERT INTO "forecasts_dailyspend" VALUES(119,'','2026-11-04','USD',45409700);
INSERT INTO "forecasts_dailyspend" VALUES(120,'','2026-11-05','USD',47642100);
INSERT INTO "forecasts_dailyspend" VALUES(121,'','2026-11-06','USD',55395600);
INSERT INTO "forecasts_dailyspend" VALUES(122,'','2026-11-07','USD',62000900);
INSERT INTO "forecasts_dailyspend" VALUES(123,'','2026-11-08','USD',62002200);
INSERT INTO "forecasts_dailyspend" VALUES(124,'','2026-11-09','USD',45014900);
INSERT INTO "forecasts_dailyspend" VALUES(125,'','2026-11-10','USD',43440000);
INSERT INTO "forecasts_dailyspend" VALUES(126,'','2026-11-11','USD',44273500);
INSERT INTO "forecasts_dailyspend" VALUES(127,'','2026-11-12','USD',48518800);
INSERT INTO "forecasts_dailyspend" VALUES(128,'','2026-11-13','USD',55767400);
INSERT INTO "forecasts_dailyspend" VALUES(129,'','2026-11-14','USD',62992600);
INSERT INTO "forecasts_dailyspend" VALUES(130,'','2026-11-15','USD',61277400);
INSERT INTO "forecasts_dailyspend" VALUES(131,'','2026-11-16','USD',43042000);
INSERT INTO "forecasts_dailyspend" VALUES(132,'','2026-11-17','USD',43908500);
INSERT INTO "forecasts_dailyspend" VALUES(133,'','2026-11-18','USD',43461000);
INSERT INTO "forecasts_dailyspend" VALUES(134,'','2026-11-19','USD',46486600);
INSERT INTO "forecasts_dailyspend" VALUES(135,'','2026-11-20','USD',52775500);
INSERT INTO "forecasts_dailyspend" VALUES(136,'','2026-11-21','USD',62089200);
INSERT INTO "forecasts_dailyspend" VALUES(137,'','2026-11-22','USD',58575600);
INSERT INTO "forecasts_dailyspend" VALUES(138,'','2026-11-23','USD',41898400);
INSERT INTO "forecasts_dailyspend" VALUES(139,'','2026-11-24','USD',41162900);
INSERT INTO "forecasts_dailyspend" VALUES(140,'','2026-11-25','USD',44153400);
INSERT INTO "forecasts_dailyspend" VALUES(141,'','2026-11-26','USD',47241400);
INSERT INTO "forecasts_dailyspend" VALUES(142,'','2026-11-27','USD',53731800);
INSERT INTO "forecasts_dailyspend" VALUES(143,'','2026-11-28','USD',61994700);
INSERT INTO "forecasts_dailyspend" VALUES(144,'','2026-11-29','USD',60794400);
INSERT INTO "forecasts_dailyspend" VALUES(145,'','2026-11-30','USD',43595400);
INSERT INTO "forecasts_dailyspend" VALUES(146,'','2026-12-01','USD',37557900);
INSERT INTO "forecasts_dailyspend" VALUES(147,'','2026-12-02','USD',38807200);
INSERT INTO "forecasts_dailyspend" VALUES(148,'','2026-12-03','USD',41760500);
INSERT INTO "forecasts_dailyspend" VALUES(149,'','2026-12-04','USD',47248600);
INSERT INTO "forecasts_dailyspend" VALUES(150,'','2026-12-05','USD',62649800);
INSERT INTO "forecasts_dailyspend" VALUES(151,'','2026-12-06','USD',62615000);
INSERT INTO "forecasts_dailyspend" VALUES(152,'','2026-12-07','USD',44517100);
INSERT INTO "forecasts_dailyspend" VALUES(153,'','2026-12-08','USD',42997300);
INSERT INTO "forecasts_dailyspend" VALUES(154,'','2026-12-09','USD',43635900);
INSERT INTO "forecasts_dailyspend" VALUES(155,'','2026-12-10','USD',47420700);
INSERT INTO "forecasts_dailyspend" VALUES(156,'','2026-12-11','USD',54338500);
INSERT INTO "forecasts_dailyspend" VALUES(157,'','2026-12-12','USD',63761000);
INSERT INTO "forecasts_dailyspend" VALUES(158,'','2026-12-13','USD',58892300);
INSERT INTO "forecasts_dailyspend" VALUES(159,'','2026-12-14','USD',42697000);
INSERT INTO "forecasts_dailyspend" VALUES(160,'','2026-12-15','USD',42209000);
INSERT INTO "forecasts_dailyspend" VALUES(161,'','2026-12-16','USD',42161400);
INSERT INTO "forecasts_dailyspend" VALUES(162,'','2026-12-17','USD',47682000);
INSERT INTO "forecasts_dailyspend" VALUES(163,'','2026-12-18','USD',54484400);
INSERT INTO "forecasts_dailyspend" VALUES(164,'','2026-12-19','USD',62811100);
INSERT INTO "forecasts_dailyspend" VALUES(165,'','2026-12-20','USD',61511400);
INSERT INTO "forecasts_dailyspend" VALUES(166,'','2026-12-21','USD',43456400);
INSERT INTO "forecasts_dailyspend" VALUES(167,'','2026-12-22','USD',41779700);
INSERT INTO "forecasts_dailyspend" VALUES(168,'','2026-12-23','USD',45416700);
INSERT INTO "forecasts_dailyspend" VALUES(169,'9451097578730914463','2026-10-01','USD',8744000);
INSERT INTO "forecasts_dailyspend" VALUES(170,'9451097578730914463','2026-10-02','USD',9832500);
INSERT INTO "forecasts_dailyspend" VALUES(171,'9451097578730914463','2026-10-03','USD',12282700);
INSERT INTO "forecasts_dailyspend" VALUES(172,'9451097578730914463','2026-10-04','USD',10513300);
INSERT INTO "forecasts_dailyspend" VALUES(173,'9451097578730914463','2026-10-05','USD',7623800);
INSERT INTO "forecasts_dailyspend" VALUES(174,'9451097578730914463','2026-10-06','USD',7877000);
INSERT INTO "forecasts_dailyspend" VALUES(175,'9451097578730914463','2026-10-07','USD',7580300);
INSERT INTO "forecasts_dailyspend" VALUES(176,'9451097578730914463','2026-10-08','USD',9448500);
INSERT INTO "forecasts_dailyspend" VALUES(177,'9451097578730914463','2026-10-09','USD',10311500);
INSERT INTO "forecasts_dailyspend" VALUES(178,'9451097578730914463','2026-10-10','USD',11728500);
INSERT INTO "forecasts_dailyspend" VALUES(179,'9451097578730914463','2026-10-11','USD',11265400);
INSERT INTO "forecasts_dailyspend" VALUES(180,'9451097578730914463','2026-10-12','USD',7505000);
INSERT INTO "forecasts_dailyspend" VALUES(181,'9451097578730914463','2026-10-13','USD',7782100);
INSERT INTO "forecasts_dailyspend" VALUES(182,'9451097578730914463','2026-10-14','USD',8775600);
INSERT INTO "forecasts_dailyspend" VALUES(183,'9451097578730914463','2026-10-15','USD',11553200);
INSERT INTO "forecasts_dailyspend" VALUES(184,'9451097578730914463','2026-10-16','USD',14717400);
INSERT INTO "forecasts_dailyspend" VALUES(185,'9451097578730914463','2026-10-17','USD',17016000);
INSERT INTO "forecasts_dailyspend" VALUES(186,'9451097578730914463','2026-10-18','USD',17521300);
INSERT INTO "forecasts_dailyspend" VALUES(187,'9451097578730914463','2026-10-19','USD',12266800);
INSERT INTO "forecasts_dailyspend" VALUES(188,'9451097578730914463','2026-10-20','USD',10967700);
INSERT INTO "forecasts_dailyspend" VALUES(189,'9451097578730914463','2026-10-21','USD',11572000);
INSERT INTO "forecasts_dailyspend" VALUES(190,'9451097578730914463','2026-10-22','USD',13176700);
INSERT INTO "forecasts_dailyspend" VALUES(191,'9451097578730914463','2026-10-23','USD',15402600);
INSERT INTO "forecasts_dailyspend" VALUES(192,'9451097578730914463','2026-10-24','USD',17790000);
INSERT INTO "forecasts_dailyspend" VALUES(193,'9451097578730914463','2026-10-25','USD',11894400);
INSERT INTO "forecasts_dailyspend" VALUES(194,'9451097578730914463','2026-10-26','USD',4901100);
INSERT INTO "forecasts_dailyspend" VALUES(195,'9451097578730914463','2026-10-27','USD',5016600);
INSERT INTO "forecasts_dailyspend" VALUES(196,'9451097578730914463','2026-10-28','USD',4881300);
INSERT INTO "forecasts_dailyspend" VALUES(197,'9451097578730914463','2026-10-29','USD',12991100);
INSERT INTO "forecasts_dailyspend" VALUES(198,'9451097578730914463','2026-10-30','USD',15597200);
INSERT INTO "forecasts_dailyspend" VALUES(199,'9451097578730914463','2026-10-31','USD',17438400);
INSERT INTO "forecasts_dailyspend" VALUES(200,'9451097578730914463','2026-11-01','USD',17476800);
INSERT INTO "forecasts_dailyspend" VALUES(201,'9451097578730914463','2026-11-02','USD',11471900);
INSERT INTO "forecasts_dailyspend" VALUES(202,'9451097578730914463','2026-11-03','USD',12193600);
INSERT INTO "forecasts_dailyspend" VALUES(203,'9451097578730914463','2026-11-04','USD',12805600);
INSERT INTO "forecasts_dailyspend" VALUES(204,'9451097578730914463','2026-11-05','USD',13170700);
INSERT INTO "forecasts_dailyspend" VALUES(205,'9451097578730914463','2026-11-06','USD',15145600);
INSERT INTO "forecasts_dailyspend" VALUES(206,'9451097578730914463','2026-11-07','USD',16784300);
INSERT INTO "forecasts_dailyspend" VALUES(207,'9451097578730914463','2026-11-08','USD',16801600);
INSERT INTO "forecasts_dailyspend" VALUES(208,'9451097578730914463','2026-11-09','USD',12127100);
INSERT INTO "forecasts_dailyspend" VALUES(209,'9451097578730914463','2026-11-10','USD',11700400);
INSERT INTO "forecasts_dailyspend" VALUES(210,'9451097578730914463','2026-11-11','USD',11534800);
INSERT INTO "forecasts_dailyspend" VALUES(211,'9451097578730914463','2026-11-12','USD',13151700);
INSERT INTO "forecasts_dailyspend" VALUES(212,'9451097578730914463','2026-11-13','USD',15010800);
INSERT INTO "forecasts_dailyspend" VALUES(213,'9451097578730914463','2026-11-14','USD',17108600);
INSERT INTO "forecasts_dailyspend" VALUES(214,'9451097578730914463','2026-11-15','USD',15580400);
INSERT INTO "forecasts_dailyspend" VALUES(215,'9451097578730914463','2026-11-16','USD',11248400);
INSERT INTO "forecasts_dailyspend" VALUES(216,'9451097578730914463','2026-11-17','USD',11740800);
INSERT INTO "forecasts_dailyspend" VALUES(217,'9451097578730914463','2026-11-18','USD',12090100);
INSERT INTO "forecasts_dailyspend" VALUES(218,'9451097578730914463','2026-11-19','USD',12365300);
INSERT INTO "forecasts_dailyspend" VALUES(219,'9451097578730914463','2026-11-20','USD',14727800);
INSERT INTO "forecasts_dailyspend" VALUES(220,'9451097578730914463','2026-11-21','USD',16931600);
INSERT INTO "forecasts_dailyspend" VALUES(221,'9451097578730914463','2026-11-22','USD',15931200);
INSERT INTO "forecasts_dailyspend" VALUES(222,'9451097578730914463','2026-11-23','USD',11008500);
INSERT INTO "forecasts_dailyspend" VALUES(223,'9451097578730914463','2026-11-24','USD',11458200);
INSERT INTO "forecasts_dailyspend" VALUES(224,'9451097578730914463','2026-11-25','USD',12827400);
INSERT INTO "forecasts_dailyspend" VALUES(225,'9451097578730914463','2026-11-26','USD',13501300);
INSERT INTO "forecasts_dailyspend" VALUES(226,'9451097578730914463','2026-11-27','USD',15256300);
INSERT INTO "forecasts_dailyspend" VALUES(227,'9451097578730914463','2026-11-28','USD',16498900);
INSERT INTO "forecasts_dailyspend" VALUES(228,'9451097578730914463','2026-11-29','USD',16453500);
INSERT INTO "forecasts_dailyspend" VALUES(229,'9451097578730914463','2026-11-30','USD',12526600);
INSERT INTO "forecasts_dailyspend" VALUES(230,'9451097578730914463','2026-12-01','USD',12179200);
INSERT INTO "forecasts_dailyspend" VALUES(231,'9451097578730914463','2026-12-02','USD',12042600);
INSERT INTO "forecasts_dailyspend" VALUES(232,'9451097578730914463','2026-12-03','USD',13237700);
INSERT INTO "forecasts_dailyspend" VALUES(233,'9451097578730914463','2026-12-04','USD',15387300);
INSERT INTO "forecasts_dailyspend" VALUES(234,'9451097578730914463','2026-12-05','USD',17503100);
INSERT INTO "forecasts_dailyspend" VALUES(235,'9451097578730914463','2026-12-06','USD',16603700);
INSERT INTO "forecasts_dailyspend" VALUES(236,'9451097578730914463','2026-12-07','USD',11437300);
INSERT INTO "forecasts_dailyspend" VALUES(237,'9451097578730914463','2026-12-08','USD',11822300);
INSERT INTO "forecasts_dailyspend" VALUES(238,'9451097578730914463','2026-12-09','USD',11656500);
INSERT INTO "forecasts_dailyspend" VALUES(239,'9451097578730914463','2026-12-10','USD',12716700);
INSERT INTO "forecasts_dailyspend" VALUES(240,'9451097578730914463','2026-12-11','USD',14294500);
INSERT INTO "forecasts_dailyspend" VALUES(241,'9451097578730914463','2026-12-12','USD',16619800);
INSERT INTO "forecasts_dailyspend" VALUES(242,'9451097578730914463','2026-12-13','USD',16120000);
INSERT INTO "forecasts_dailyspend" VALUES(243,'9451097578730914463','2026-12-14','USD',11871200);
INSERT INTO "forecasts_dailyspend" VALUES(244,'9451097578730914463','2026-12-15','USD',10912700);
INSERT INTO "forecasts_dailyspend" VALUES(245,'9451097578730914463','2026-12-16','USD',12043600);
INSERT INTO "forecasts_dailyspend" VALUES(246,'9451097578730914463','2026-12-17','USD',12685500);
INSERT INTO "forecasts_dailyspend" VALUES(247,'9451097578730914463','2026-12-18','USD',14643000);
INSERT INTO "forecasts_dailyspend" VALUES(248,'9451097578730914463','2026-12-19','USD',17230600);
INSERT INTO "forecasts_dailyspend" VALUES(249,'9451097578730914463','2026-12-20','USD',16911000);
INSERT INTO "forecasts_dailyspend" VALUES(250,'9451097578730914463','2026-12-21','USD',12475300);
INSERT INTO "forecasts_dailyspend" VALUES(251,'9451097578730914463','2026-12-22','USD',11257100);
INSERT INTO "forecasts_dailyspend" VALUES(252,'9451097578730914463','2026-12-23','USD',12228700);
CREATE TABLE "forecasts_reckoning" ("account_id" varchar(64) NOT NULL PRIMARY KEY REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "today" date NOT NULL, "read_on" date NOT NULL);
INSERT INTO "forecasts_reckoning" VALUES('235951006097486909','2026-12-24','2026-12-24');
INSERT INTO "forecasts_reckoning" VALUES('9451097578730914463','2026-12-24','2026-12-24');
INSERT INTO "forecasts_reckoning" VALUES('980572185794657841','2026-12-24','2026-12-24');
CREATE TABLE "handover_customer" ("account_id" varchar(64) NOT NULL PRIMARY KEY REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "number" varchar(100) NOT NULL);
INSERT INTO "handover_customer" VALUES('235951006097486909','C-10010');
INSERT INTO "handover_customer" VALUES('9451097578730914463','C-10020');
CREATE TABLE "handover_handover" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "layout" varchar(40) NOT NULL, "at" datetime NOT NULL, "file_name" text NOT NULL, "rows" integer unsigned NOT NULL CHECK ("rows" >= 0), "sha256" varchar(64) NOT NULL, "by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "closing_id" bigint NOT NULL REFERENCES "statements_closing" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "handover_layout" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(40) NOT NULL, "columns" text NOT NULL, "date_format" varchar(16) NOT NULL, "delimiter" varchar(16) NOT NULL, "decimal_comma" bool NOT NULL, "encoding" varchar(16) NOT NULL, "has_header" bool NOT NULL, "per_currency" bool NOT NULL, "most_rows" integer unsigned NULL CHECK ("most_rows" >= 0), "summary" bool NOT NULL, "credits_apart" bool NOT NULL, "due_days" smallint unsigned NOT NULL CHECK ("due_days" >= 0), "holds" varchar(16) NOT NULL);
CREATE TABLE "mail_enclosure" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" text NOT NULL, "content_type" varchar(100) NOT NULL, "content" BLOB NOT NULL, "sha256" varchar(64) NOT NULL);
CREATE TABLE "mail_mail" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "to" varchar(254) NOT NULL, "subject" varchar(200) NOT NULL, "body" text NOT NULL, "created_at" datetime NOT NULL, "due_at" datetime NULL, "attempts" smallint unsigned NOT NULL CHECK ("attempts" >= 0), "sent_at" datetime NULL, "error" text NOT NULL, "left_at" datetime NULL, "offered_at" datetime NULL, "reply_to" varchar(254) NOT NULL, "sender_name" text NOT NULL, "enclosure_id" bigint NULL REFERENCES "mail_enclosure" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "enclosure_once" UNIQUE ("enclosure_id", "to"));
INSERT INTO "mail_mail" VALUES(14,'admin@example.com','Approval needed: Add $20,000.00: Always-on search of Alderwick Coffee','operator asks for approval.

Add $20,000.00: Always-on search of Alderwick Coffee
The rule is “Any movement of money above $10,000.00: one to approve”.

http://127.0.0.1:8000/requests/12/
','2026-12-24 18:54:17.293034','2026-12-24 18:54:17.293042',0,NULL,'',NULL,NULL,'','',NULL);
INSERT INTO "mail_mail" VALUES(15,'approver@example.com','Approval needed: Add $20,000.00: Always-on search of Alderwick Coffee','operator asks for approval.

Add $20,000.00: Always-on search of Alderwick Coffee
The rule is “Any movement of money above $10,000.00: one to approve”.

http://127.0.0.1:8000/requests/12/
','2026-12-24 18:54:17.293100','2026-12-24 18:54:17.293103',0,NULL,'',NULL,NULL,'','',NULL);
INSERT INTO "mail_mail" VALUES(16,'operator@example.com','Your request was approved by approver: Add $20,000.00: Always-on search of Alderwick Coffee','Your request was approved by approver.

Add $20,000.00: Always-on search of Alderwick Coffee

http://127.0.0.1:8000/requests/12/
','2026-12-24 18:54:17.342085','2026-12-24 18:54:17.342094',0,NULL,'',NULL,NULL,'','',NULL);
INSERT INTO "mail_mail" VALUES(17,'admin@example.com','Approval needed: Add $30,000.00: Always-on search of Alderwick Coffee','operator asks for approval.

Add $30,000.00: Always-on search of Alderwick Coffee
The rule is “Any movement of money above $10,000.00: one to approve”.

http://127.0.0.1:8000/requests/13/
','2026-12-24 18:54:17.827963','2026-12-24 18:54:17.827972',0,NULL,'',NULL,NULL,'','',NULL);
INSERT INTO "mail_mail" VALUES(18,'approver@example.com','Approval needed: Add $30,000.00: Always-on search of Alderwick Coffee','operator asks for approval.

Add $30,000.00: Always-on search of Alderwick Coffee
The rule is “Any movement of money above $10,000.00: one to approve”.

http://127.0.0.1:8000/requests/13/
','2026-12-24 18:54:17.828022','2026-12-24 18:54:17.828024',0,NULL,'',NULL,NULL,'','',NULL);
CREATE TABLE "mfa_authenticator" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "type" varchar(20) NOT NULL, "data" text NOT NULL CHECK ((JSON_VALID("data") OR "data" IS NULL)), "user_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "created_at" datetime NOT NULL, "last_used_at" datetime NULL);
CREATE TABLE "portal_cache" (
    "cache_key" varchar(255) NOT NULL PRIMARY KEY,
    "value" text NOT NULL,
    "expires" datetime NOT NULL
);
INSERT INTO "portal_cache" VALUES(':1:criteo:ca32978b259a1137:application','gAWVEgAAAAAAAACMDkZpbmFuY2UgUG9ydGFslC4=','2026-12-25 18:54:16');
CREATE TABLE "socialaccount_socialaccount" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "provider" varchar(200) NOT NULL, "uid" varchar(191) NOT NULL, "last_login" datetime NOT NULL, "date_joined" datetime NOT NULL, "user_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "extra_data" text NOT NULL CHECK ((JSON_VALID("extra_data") OR "extra_data" IS NULL)));
CREATE TABLE "socialaccount_socialapp" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "provider" varchar(30) NOT NULL, "name" varchar(40) NOT NULL, "client_id" varchar(191) NOT NULL, "secret" varchar(191) NOT NULL, "key" varchar(191) NOT NULL, "provider_id" varchar(200) NOT NULL, "settings" text NOT NULL CHECK ((JSON_VALID("settings") OR "settings" IS NULL)));
CREATE TABLE "socialaccount_socialtoken" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "token" text NOT NULL, "token_secret" text NOT NULL, "expires_at" datetime NULL, "account_id" integer NOT NULL REFERENCES "socialaccount_socialaccount" ("id") DEFERRABLE INITIALLY DEFERRED, "app_id" integer NULL REFERENCES "socialaccount_socialapp" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "statements_closing" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "last_entry_id" bigint NOT NULL, "began_at" datetime NOT NULL, "closed_at" datetime NULL, "reopened_at" datetime NULL, "reason" text NOT NULL, "closed_by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "reopened_by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "before_postings" bool NOT NULL, "run" smallint unsigned NOT NULL CHECK ("run" >= 0), CONSTRAINT "reopening_has_reason" CHECK (("reopened_at" IS NULL OR NOT ("reason" = ''))));
INSERT INTO "statements_closing" VALUES(1,'2026-09-01',32,'2026-12-24 18:54:13.442694','2026-12-24 18:54:13.513041',NULL,'',3,NULL,0,1);
CREATE TABLE "statements_closingjob" ("month" date NOT NULL PRIMARY KEY, "accepted" integer unsigned NOT NULL CHECK ("accepted" >= 0), "done" integer unsigned NOT NULL CHECK ("done" >= 0), "total" integer unsigned NOT NULL CHECK ("total" >= 0), "working_at" datetime NULL, "refusal" text NOT NULL, "asked_by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "statements_coding" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "purpose" varchar(24) NOT NULL, "billed_by" text NOT NULL, "currency" varchar(3) NOT NULL, "code" varchar(64) NOT NULL, "name" varchar(200) NOT NULL, "closing_id" bigint NOT NULL REFERENCES "statements_closing" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "coding_once" UNIQUE ("closing_id", "purpose", "billed_by", "currency"));
INSERT INTO "statements_coding" VALUES(1,'funds','Retailer','USD','2400','Deferred media revenue',1);
INSERT INTO "statements_coding" VALUES(2,'opening','Retailer','USD','3900','Opening balances',1);
INSERT INTO "statements_coding" VALUES(3,'receivable','Retailer','USD','1200','Trade receivables',1);
INSERT INTO "statements_coding" VALUES(4,'revenue','Retailer','USD','4100','Retail media revenue',1);
INSERT INTO "statements_coding" VALUES(5,'unbilled','Retailer','USD','1250','Unbilled media',1);
CREATE TABLE "statements_cutoff" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "basis" varchar(16) NOT NULL, "taken_at" datetime NOT NULL, "spent" bigint NOT NULL, "deposited" bigint NULL, "balance_id" varchar(64) NOT NULL REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED, "doubt" bigint NULL, CONSTRAINT "cutoff_once" UNIQUE ("balance_id", "month"));
INSERT INTO "statements_cutoff" VALUES(1,'2026-09-01','read','2026-09-01 04:00:00',511215300,587000000,'5145823292899356485',NULL);
INSERT INTO "statements_cutoff" VALUES(2,'2026-09-01','read','2026-09-01 04:00:00',834215100,NULL,'4501332431411006491',NULL);
INSERT INTO "statements_cutoff" VALUES(3,'2026-09-01','read','2026-09-01 04:00:00',99352300,195000000,'662460430631906957',NULL);
INSERT INTO "statements_cutoff" VALUES(4,'2026-09-01','read','2026-09-01 04:00:00',227928500,329000000,'598946455529751181',NULL);
INSERT INTO "statements_cutoff" VALUES(5,'2026-10-01','read','2026-10-01 04:00:00',786548300,901000000,'5145823292899356485',NULL);
INSERT INTO "statements_cutoff" VALUES(6,'2026-10-01','read','2026-10-01 04:00:00',1292578300,NULL,'4501332431411006491',NULL);
INSERT INTO "statements_cutoff" VALUES(7,'2026-10-01','read','2026-10-01 04:00:00',190208900,286000000,'662460430631906957',NULL);
INSERT INTO "statements_cutoff" VALUES(8,'2026-10-01','read','2026-10-01 04:00:00',503121900,625000000,'598946455529751181',NULL);
INSERT INTO "statements_cutoff" VALUES(9,'2026-11-01','read','2026-11-01 04:00:00',1075588700,1147000000,'5145823292899356485',NULL);
INSERT INTO "statements_cutoff" VALUES(10,'2026-11-01','read','2026-11-01 04:00:00',1778331500,NULL,'4501332431411006491',NULL);
INSERT INTO "statements_cutoff" VALUES(11,'2026-11-01','read','2026-11-01 04:00:00',284387600,388000000,'662460430631906957',NULL);
INSERT INTO "statements_cutoff" VALUES(12,'2026-11-01','read','2026-11-01 04:00:00',786136600,864000000,'598946455529751181',NULL);
INSERT INTO "statements_cutoff" VALUES(13,'2026-12-01','read','2026-12-01 05:00:00',1351823400,1355000000,'5145823292899356485',NULL);
INSERT INTO "statements_cutoff" VALUES(14,'2026-12-01','read','2026-12-01 05:00:00',2245275100,NULL,'4501332431411006491',NULL);
INSERT INTO "statements_cutoff" VALUES(15,'2026-12-01','read','2026-12-01 05:00:00',375007600,578000000,'662460430631906957',NULL);
INSERT INTO "statements_cutoff" VALUES(16,'2026-12-01','read','2026-12-01 05:00:00',1061250000,1134000000,'598946455529751181',NULL);
INSERT INTO "statements_cutoff" VALUES(17,'2026-09-01','read','2026-09-01 05:00:00',594764200,824000000,'21848239804822359221',NULL);
INSERT INTO "statements_cutoff" VALUES(18,'2026-09-01','read','2026-09-01 05:00:00',40261000,159000000,'239376633535544753',NULL);
INSERT INTO "statements_cutoff" VALUES(19,'2026-10-01','read','2026-10-01 05:00:00',844713900,1081000000,'21848239804822359221',NULL);
INSERT INTO "statements_cutoff" VALUES(20,'2026-10-01','read','2026-10-01 05:00:00',130337700,159000000,'239376633535544753',NULL);
INSERT INTO "statements_cutoff" VALUES(21,'2026-11-01','read','2026-11-01 05:00:00',1116953500,1404000000,'21848239804822359221',NULL);
INSERT INTO "statements_cutoff" VALUES(22,'2026-11-01','read','2026-11-01 05:00:00',130337700,130337700,'239376633535544753',NULL);
INSERT INTO "statements_cutoff" VALUES(23,'2026-11-01','read','2026-11-01 05:00:00',73734400,563000000,'96906148891870564175',NULL);
INSERT INTO "statements_cutoff" VALUES(24,'2026-12-01','read','2026-12-01 06:00:00',1401826800,1658000000,'21848239804822359221',NULL);
INSERT INTO "statements_cutoff" VALUES(25,'2026-12-01','read','2026-12-01 06:00:00',130337700,130337700,'239376633535544753',NULL);
INSERT INTO "statements_cutoff" VALUES(26,'2026-12-01','read','2026-12-01 06:00:00',205490900,563000000,'96906148891870564175',NULL);
CREATE TABLE "statements_draft" ("month" date NOT NULL PRIMARY KEY, "added_up_at" datetime NULL, "wanted" bool NOT NULL, "tie_out_wanted" bool NOT NULL, "tied_out_at" datetime NULL);
CREATE TABLE "statements_ledgeraccount" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "purpose" varchar(24) NOT NULL, "billed_by" varchar(24) NOT NULL, "currency" varchar(3) NOT NULL, "code" varchar(64) NOT NULL, "name" varchar(200) NOT NULL, CONSTRAINT "ledger_account_once" UNIQUE ("purpose", "billed_by", "currency"));
INSERT INTO "statements_ledgeraccount" VALUES(1,'receivable','','','1200','Trade receivables');
INSERT INTO "statements_ledgeraccount" VALUES(2,'unbilled','','','1250','Unbilled media');
INSERT INTO "statements_ledgeraccount" VALUES(3,'funds','','','2400','Deferred media revenue');
INSERT INTO "statements_ledgeraccount" VALUES(4,'value_add_granted','','','2450','Promotional credit granted');
INSERT INTO "statements_ledgeraccount" VALUES(5,'opening','','','3900','Opening balances');
INSERT INTO "statements_ledgeraccount" VALUES(6,'revenue','','','4100','Retail media revenue');
INSERT INTO "statements_ledgeraccount" VALUES(7,'fee_revenue','','','4150','Retail media fees');
INSERT INTO "statements_ledgeraccount" VALUES(8,'not_billed','','','4190','Advertiser credits');
INSERT INTO "statements_ledgeraccount" VALUES(9,'written_off','','','4900','Unclaimed advertiser funds');
INSERT INTO "statements_ledgeraccount" VALUES(10,'value_add_cost','','','6300','Promotional media');
CREATE TABLE "statements_leftover" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "kind" varchar(16) NOT NULL, "amount" bigint NOT NULL, "reason" text NOT NULL, "recorded_at" datetime NOT NULL, "withdrawn_in" date NULL, "balance_id" varchar(64) NOT NULL REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED, "recorded_by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "leftover_is_positive" CHECK ("amount" > 0));
CREATE TABLE "statements_line" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" text NOT NULL, "po_number" text NOT NULL, "billed_by" text NOT NULL, "currency" varchar(3) NOT NULL, "starts_at" datetime NOT NULL, "ends_at" datetime NOT NULL, "opening" bigint NULL, "added" bigint NULL, "removed" bigint NULL, "capping" bigint NULL, "spent" bigint NULL, "closing" bigint NULL, "value_add" bigint NULL, "left_on_ended" bigint NULL, "difference" bigint NULL, "start_deposit" bigint NULL, "start_spend" bigint NULL, "start_basis" varchar(16) NOT NULL, "start_read_at" datetime NULL, "end_deposit" bigint NULL, "end_spend" bigint NULL, "end_basis" varchar(16) NOT NULL, "end_read_at" datetime NULL, "notes" text NOT NULL CHECK ((JSON_VALID("notes") OR "notes" IS NULL)), "dormant" bool NOT NULL, "account_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "balance_id" varchar(64) NOT NULL REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED, "frozen_by_id" bigint NOT NULL REFERENCES "statements_closing" ("id") DEFERRABLE INITIALLY DEFERRED, "account_name" text NOT NULL, "doubt" bigint NULL, "end_settled" bigint NULL, "end_value_add_spent" bigint NULL, "settled" bigint NULL, "terms" varchar(16) NOT NULL, "value_add_spent" bigint NULL, CONSTRAINT "line_once" UNIQUE ("frozen_by_id", "balance_id"), CONSTRAINT "line_adds_up" CHECK ("closing" = (((("opening" + "added") - "removed") + "capping") - "spent")));
INSERT INTO "statements_line" VALUES(1,'Always-on search','PO-60938','Retailer','USD','2026-09-01 04:00:00','2026-10-01 04:00:00',75784700,314000000,0,0,275333000,114451700,0,NULL,0,587000000,511215300,'read','2026-09-01 04:00:00',901000000,786548300,'read','2026-10-01 04:00:00','[]',0,'235951006097486909','5145823292899356485',1,'Alderwick Coffee',NULL,NULL,NULL,NULL,'arrears',NULL);
INSERT INTO "statements_line" VALUES(2,'Invoiced monthly','PO-75444','Retailer','USD','2026-09-01 04:00:00','2026-10-01 04:00:00',NULL,NULL,NULL,NULL,458363200,NULL,0,NULL,0,NULL,834215100,'read','2026-09-01 04:00:00',NULL,1292578300,'read','2026-10-01 04:00:00','[]',0,'235951006097486909','4501332431411006491',1,'Alderwick Coffee',NULL,NULL,NULL,NULL,'arrears',NULL);
INSERT INTO "statements_line" VALUES(3,'Joint business plan, Alderwick Coffee','PO-84670','Retailer budget','USD','2026-09-01 04:00:00','2026-10-01 04:00:00',101071500,296000000,0,0,275193400,121878100,0,NULL,0,329000000,227928500,'read','2026-09-01 04:00:00',625000000,503121900,'read','2026-10-01 04:00:00','[]',0,'235951006097486909','598946455529751181',1,'Alderwick Coffee',NULL,NULL,NULL,NULL,'not_ours',NULL);
INSERT INTO "statements_line" VALUES(4,'Network budget','PO-67749','Criteo','USD','2026-09-01 04:00:00','2026-10-01 04:00:00',95647700,91000000,0,0,90856600,95791100,0,NULL,0,195000000,99352300,'read','2026-09-01 04:00:00',286000000,190208900,'read','2026-10-01 04:00:00','[]',0,'235951006097486909','662460430631906957',1,'Alderwick Coffee',NULL,NULL,NULL,NULL,'not_ours',NULL);
INSERT INTO "statements_line" VALUES(5,'August promotion','PO-80598','Retailer','USD','2026-09-01 05:00:00','2026-10-01 05:00:00',118739000,0,0,0,90076700,28662300,0,28662300,0,159000000,40261000,'read','2026-09-01 05:00:00',159000000,130337700,'read','2026-10-01 05:00:00','[]',0,'9451097578730914463','239376633535544753',1,'Brightmoor Pet Foods',NULL,NULL,NULL,NULL,'prepaid',NULL);
INSERT INTO "statements_line" VALUES(6,'Sponsored products','PO-29763','Retailer','USD','2026-09-01 05:00:00','2026-10-01 05:00:00',229235800,257000000,0,0,249949700,236286100,0,NULL,0,824000000,594764200,'read','2026-09-01 05:00:00',1081000000,844713900,'read','2026-10-01 05:00:00','[]',0,'9451097578730914463','21848239804822359221',1,'Brightmoor Pet Foods',NULL,NULL,NULL,NULL,'prepaid',NULL);
CREATE TABLE "statements_lostclosing" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "run" smallint unsigned NOT NULL CHECK ("run" >= 0), "certain" bool NOT NULL, "restored_at" datetime NOT NULL);
CREATE TABLE "statements_opening" ("balance_id" varchar(64) NOT NULL PRIMARY KEY REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED, "at" datetime NULL, "spent" bigint NOT NULL);
CREATE TABLE "statements_posting" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "number" varchar(16) NOT NULL, "entry" text NOT NULL, "movement" varchar(16) NOT NULL, "terms" varchar(16) NOT NULL, "debit" varchar(24) NOT NULL, "credit" varchar(24) NOT NULL, "billed_by" text NOT NULL, "former_biller" text NOT NULL, "currency" varchar(3) NOT NULL, "amount" bigint NULL, "rounded" bigint NULL, "estimated" bool NOT NULL, "problem" text NOT NULL, "account_name" text NOT NULL, "name" text NOT NULL, "po_number" text NOT NULL, "account_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "balance_id" varchar(64) NOT NULL REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED, "closing_id" bigint NOT NULL REFERENCES "statements_closing" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "statements_posting" VALUES(1,'2026-09-01','','2026-09-5145823292899356485-opening','opening','arrears','','','Retailer','','USD',75784700,75784700,0,'','Alderwick Coffee','Always-on search','PO-60938','235951006097486909','5145823292899356485',1);
INSERT INTO "statements_posting" VALUES(2,'2026-09-01','','2026-09-5145823292899356485-added','added','arrears','','','Retailer','','USD',314000000,314000000,0,'','Alderwick Coffee','Always-on search','PO-60938','235951006097486909','5145823292899356485',1);
INSERT INTO "statements_posting" VALUES(3,'2026-09-01','J2609-1-000001','2026-09-5145823292899356485-funded_spent','funded_spent','arrears','unbilled','revenue','Retailer','','USD',275333000,275333000,0,'','Alderwick Coffee','Always-on search','PO-60938','235951006097486909','5145823292899356485',1);
INSERT INTO "statements_posting" VALUES(4,'2026-09-01','J2609-1-000002','2026-09-4501332431411006491-uncapped_spent','uncapped_spent','arrears','unbilled','revenue','Retailer','','USD',458363200,458363200,0,'','Alderwick Coffee','Invoiced monthly','PO-75444','235951006097486909','4501332431411006491',1);
INSERT INTO "statements_posting" VALUES(5,'2026-09-01','','2026-09-598946455529751181-opening','opening','not_ours','','','Retailer budget','','USD',101071500,101071500,0,'','Alderwick Coffee','Joint business plan, Alderwick Coffee','PO-84670','235951006097486909','598946455529751181',1);
INSERT INTO "statements_posting" VALUES(6,'2026-09-01','','2026-09-598946455529751181-added','added','not_ours','','','Retailer budget','','USD',296000000,296000000,0,'','Alderwick Coffee','Joint business plan, Alderwick Coffee','PO-84670','235951006097486909','598946455529751181',1);
INSERT INTO "statements_posting" VALUES(7,'2026-09-01','','2026-09-598946455529751181-funded_spent','funded_spent','not_ours','','','Retailer budget','','USD',275193400,275193400,0,'','Alderwick Coffee','Joint business plan, Alderwick Coffee','PO-84670','235951006097486909','598946455529751181',1);
INSERT INTO "statements_posting" VALUES(8,'2026-09-01','','2026-09-662460430631906957-opening','opening','not_ours','','','Criteo','','USD',95647700,95647700,0,'','Alderwick Coffee','Network budget','PO-67749','235951006097486909','662460430631906957',1);
INSERT INTO "statements_posting" VALUES(9,'2026-09-01','','2026-09-662460430631906957-added','added','not_ours','','','Criteo','','USD',91000000,91000000,0,'','Alderwick Coffee','Network budget','PO-67749','235951006097486909','662460430631906957',1);
INSERT INTO "statements_posting" VALUES(10,'2026-09-01','','2026-09-662460430631906957-funded_spent','funded_spent','not_ours','','','Criteo','','USD',90856600,90856600,0,'','Alderwick Coffee','Network budget','PO-67749','235951006097486909','662460430631906957',1);
INSERT INTO "statements_posting" VALUES(11,'2026-09-01','J2609-1-000003','2026-09-239376633535544753-opening','opening','prepaid','opening','funds','Retailer','','USD',118739000,118739000,0,'','Brightmoor Pet Foods','August promotion','PO-80598','9451097578730914463','239376633535544753',1);
INSERT INTO "statements_posting" VALUES(12,'2026-09-01','J2609-1-000004','2026-09-239376633535544753-funded_spent','funded_spent','prepaid','funds','revenue','Retailer','','USD',90076700,90076700,0,'','Brightmoor Pet Foods','August promotion','PO-80598','9451097578730914463','239376633535544753',1);
INSERT INTO "statements_posting" VALUES(13,'2026-09-01','J2609-1-000005','2026-09-21848239804822359221-opening','opening','prepaid','opening','funds','Retailer','','USD',229235800,229235800,0,'','Brightmoor Pet Foods','Sponsored products','PO-29763','9451097578730914463','21848239804822359221',1);
INSERT INTO "statements_posting" VALUES(14,'2026-09-01','J2609-1-000006','2026-09-21848239804822359221-added','added','prepaid','receivable','funds','Retailer','','USD',257000000,257000000,0,'','Brightmoor Pet Foods','Sponsored products','PO-29763','9451097578730914463','21848239804822359221',1);
INSERT INTO "statements_posting" VALUES(15,'2026-09-01','J2609-1-000007','2026-09-21848239804822359221-funded_spent','funded_spent','prepaid','funds','revenue','Retailer','','USD',249949700,249949700,0,'','Brightmoor Pet Foods','Sponsored products','PO-29763','9451097578730914463','21848239804822359221',1);
CREATE TABLE "statements_reading" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "taken_at" datetime NOT NULL, "account_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "reading_once" UNIQUE ("account_id", "month"));
INSERT INTO "statements_reading" VALUES(1,'2026-12-01','2026-12-01 05:00:00','235951006097486909');
INSERT INTO "statements_reading" VALUES(2,'2026-12-01','2026-12-01 06:00:00','9451097578730914463');
INSERT INTO "statements_reading" VALUES(3,'2026-12-01','2026-12-01 05:00:00','980572185794657841');
INSERT INTO "statements_reading" VALUES(4,'2026-09-01','2026-09-01 04:00:00','980572185794657841');
INSERT INTO "statements_reading" VALUES(5,'2026-10-01','2026-10-01 04:00:00','980572185794657841');
INSERT INTO "statements_reading" VALUES(6,'2026-11-01','2026-11-01 04:00:00','980572185794657841');
INSERT INTO "statements_reading" VALUES(7,'2026-09-01','2026-09-01 04:00:00','235951006097486909');
INSERT INTO "statements_reading" VALUES(8,'2026-10-01','2026-10-01 04:00:00','235951006097486909');
INSERT INTO "statements_reading" VALUES(9,'2026-11-01','2026-11-01 04:00:00','235951006097486909');
INSERT INTO "statements_reading" VALUES(10,'2026-09-01','2026-09-01 05:00:00','9451097578730914463');
INSERT INTO "statements_reading" VALUES(11,'2026-10-01','2026-10-01 05:00:00','9451097578730914463');
INSERT INTO "statements_reading" VALUES(12,'2026-11-01','2026-11-01 05:00:00','9451097578730914463');
CREATE TABLE "statements_relabelling" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "until" datetime NOT NULL, "name" text NOT NULL, "po_number" text NOT NULL, "billed_by" text NOT NULL, "balance_id" varchar(64) NOT NULL REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "statements_relabelling" VALUES(1,'2026-12-24 18:54:17.191903','Always-on search','PO-21308','Retailer','5145823292899356485');
CREATE TABLE "statements_reported" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "ends_at" datetime NOT NULL, "start_spend" bigint NOT NULL, "end_spend" bigint NOT NULL, "fees" bigint NOT NULL, "fees_on_top" bigint NOT NULL, "not_billed" bigint NOT NULL, "value_add" bigint NOT NULL, "balance_id" varchar(64) NOT NULL REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "reported_once" UNIQUE ("balance_id", "month"));
INSERT INTO "statements_reported" VALUES(1,'2026-09-01','2026-10-01 04:00:00',511215300,786548300,0,33040000,0,0,'5145823292899356485');
INSERT INTO "statements_reported" VALUES(2,'2026-09-01','2026-10-01 04:00:00',834215100,1292578300,0,55003600,0,0,'4501332431411006491');
INSERT INTO "statements_reported" VALUES(3,'2026-09-01','2026-10-01 04:00:00',227928500,503121900,0,0,0,0,'598946455529751181');
INSERT INTO "statements_reported" VALUES(4,'2026-09-01','2026-10-01 04:00:00',99352300,190208900,0,0,0,0,'662460430631906957');
INSERT INTO "statements_reported" VALUES(5,'2026-09-01','2026-10-01 05:00:00',40261000,130337700,0,23419900,0,0,'239376633535544753');
INSERT INTO "statements_reported" VALUES(6,'2026-09-01','2026-10-01 05:00:00',594764200,844713900,0,64986900,0,0,'21848239804822359221');
INSERT INTO "statements_reported" VALUES(7,'2026-10-01','2026-11-01 04:00:00',786548300,1075588700,0,34684800,0,0,'5145823292899356485');
INSERT INTO "statements_reported" VALUES(8,'2026-10-01','2026-11-01 04:00:00',1292578300,1778331500,0,58290400,0,0,'4501332431411006491');
INSERT INTO "statements_reported" VALUES(9,'2026-10-01','2026-11-01 04:00:00',503121900,786136600,0,0,0,0,'598946455529751181');
INSERT INTO "statements_reported" VALUES(10,'2026-10-01','2026-11-01 04:00:00',190208900,284387600,0,0,0,0,'662460430631906957');
INSERT INTO "statements_reported" VALUES(11,'2026-10-01','2026-11-01 05:00:00',0,73734400,0,19171000,0,0,'96906148891870564175');
INSERT INTO "statements_reported" VALUES(12,'2026-10-01','2026-11-01 05:00:00',844713900,1116953500,0,70782300,0,0,'21848239804822359221');
INSERT INTO "statements_reported" VALUES(13,'2026-11-01','2026-12-01 05:00:00',1075588700,1351823400,0,33148200,0,0,'5145823292899356485');
INSERT INTO "statements_reported" VALUES(14,'2026-11-01','2026-12-01 05:00:00',1778331500,2245275100,0,56033200,0,0,'4501332431411006491');
INSERT INTO "statements_reported" VALUES(15,'2026-11-01','2026-12-01 05:00:00',786136600,1061250000,0,0,0,0,'598946455529751181');
INSERT INTO "statements_reported" VALUES(16,'2026-11-01','2026-12-01 05:00:00',284387600,375007600,0,0,0,0,'662460430631906957');
INSERT INTO "statements_reported" VALUES(17,'2026-11-01','2026-12-01 06:00:00',73734400,205490900,0,34256700,0,0,'96906148891870564175');
INSERT INTO "statements_reported" VALUES(18,'2026-11-01','2026-12-01 06:00:00',1116953500,1401826800,0,74067100,0,0,'21848239804822359221');
CREATE TABLE "statements_subtotal" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "billed_by" text NOT NULL, "currency" varchar(3) NOT NULL, "opening" bigint NULL, "added" bigint NULL, "removed" bigint NULL, "capping" bigint NULL, "funded_spent" bigint NULL, "unreconciled" bigint NULL, "closing" bigint NULL, "uncapped_spent" bigint NULL, "value_add" bigint NULL, "left_on_ended" bigint NULL, "difference" bigint NULL, "balances" integer unsigned NOT NULL CHECK ("balances" >= 0), "exceptions" integer unsigned NOT NULL CHECK ("exceptions" >= 0), "waiting" integer unsigned NOT NULL CHECK ("waiting" >= 0), "no_opening" integer unsigned NOT NULL CHECK ("no_opening" >= 0), "no_added" integer unsigned NOT NULL CHECK ("no_added" >= 0), "no_removed" integer unsigned NOT NULL CHECK ("no_removed" >= 0), "no_capping" integer unsigned NOT NULL CHECK ("no_capping" >= 0), "no_funded_spent" integer unsigned NOT NULL CHECK ("no_funded_spent" >= 0), "no_closing" integer unsigned NOT NULL CHECK ("no_closing" >= 0), "no_uncapped_spent" integer unsigned NOT NULL CHECK ("no_uncapped_spent" >= 0), "account_id" varchar(64) NOT NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "frozen_by_id" bigint NULL REFERENCES "statements_closing" ("id") DEFERRABLE INITIALLY DEFERRED, "account_name" text NOT NULL, "doubt" bigint NULL, "estimates" integer unsigned NOT NULL CHECK ("estimates" >= 0), "leftovers" integer unsigned NOT NULL CHECK ("leftovers" >= 0), "settled" bigint NULL, "value_add_spent" bigint NULL);
INSERT INTO "statements_subtotal" VALUES(1,'2026-09-01','Criteo','USD',95647700,91000000,0,0,90856600,NULL,95791100,NULL,0,NULL,0,1,0,0,0,0,0,0,0,0,0,'235951006097486909',1,'Alderwick Coffee',NULL,0,0,NULL,NULL);
INSERT INTO "statements_subtotal" VALUES(2,'2026-09-01','Retailer','USD',75784700,314000000,0,0,275333000,NULL,114451700,458363200,0,NULL,0,2,0,0,0,0,0,0,0,0,0,'235951006097486909',1,'Alderwick Coffee',NULL,0,0,NULL,NULL);
INSERT INTO "statements_subtotal" VALUES(3,'2026-09-01','Retailer budget','USD',101071500,296000000,0,0,275193400,NULL,121878100,NULL,0,NULL,0,1,0,0,0,0,0,0,0,0,0,'235951006097486909',1,'Alderwick Coffee',NULL,0,0,NULL,NULL);
INSERT INTO "statements_subtotal" VALUES(4,'2026-09-01','Retailer','USD',347974800,257000000,0,0,340026400,NULL,264948400,NULL,0,28662300,0,2,0,0,0,0,0,0,0,0,0,'9451097578730914463',1,'Brightmoor Pet Foods',NULL,0,1,NULL,NULL);
CREATE TABLE "statements_termsrule" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "billed_by" varchar(24) NOT NULL, "terms" varchar(16) NOT NULL, "since" date NULL, "restates" bool NOT NULL, "inherited" bool NOT NULL, "account_id" varchar(64) NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "statements_termsrule" VALUES(1,'Retailer','arrears',NULL,0,0,'235951006097486909');
INSERT INTO "statements_termsrule" VALUES(2,'Retailer budget','not_ours',NULL,0,0,NULL);
CREATE TABLE "statements_thinning" ("account_id" varchar(64) NOT NULL PRIMARY KEY REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "day" date NOT NULL);
CREATE TABLE "statements_tieout" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "month" date NOT NULL, "currency" varchar(3) NOT NULL, "closing" bigint NOT NULL, "closing_not_prepaid" bigint NOT NULL, "funds" bigint NOT NULL, "spent" bigint NOT NULL, "spent_before_opening" bigint NOT NULL, "spent_not_booked" bigint NOT NULL, "spent_earlier" bigint NOT NULL, "revenue" bigint NOT NULL, "accounts_needed" text NOT NULL CHECK ((JSON_VALID("accounts_needed") OR "accounts_needed" IS NULL)), "frozen_by_id" bigint NULL REFERENCES "statements_closing" ("id") DEFERRABLE INITIALLY DEFERRED, "value_add_at_stake" bigint NOT NULL, "fees" bigint NOT NULL, "fees_on_top" bigint NOT NULL, "not_billed" bigint NOT NULL);
INSERT INTO "statements_tieout" VALUES(1,'2026-09-01','USD',597069300,332120900,264948400,1439772600,0,366050000,0,1073722600,'[["funds", "Retailer"], ["opening", "Retailer"], ["receivable", "Retailer"], ["revenue", "Retailer"], ["unbilled", "Retailer"]]',1,0,0,0,0);
CREATE TABLE "statements_valueaddrule" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "in_spend" bool NOT NULL);
CREATE TABLE "sync_job" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "feed" varchar(32) NOT NULL, "key" varchar(64) NOT NULL, "due_at" datetime NULL, "priority" smallint unsigned NOT NULL CHECK ("priority" >= 0), "lock" varchar(64) NULL UNIQUE, "locked_until" datetime NULL, "read_at" datetime NULL, "failures" integer unsigned NOT NULL CHECK ("failures" >= 0), "error" text NOT NULL, "trace_id" varchar(100) NOT NULL, "account_id" varchar(64) NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "doubt" varchar(16) NOT NULL, "doubted_reads" smallint unsigned NOT NULL CHECK ("doubted_reads" >= 0), "doubted_since" datetime NULL, "set_aside_at" datetime NULL, CONSTRAINT "job_once" UNIQUE ("feed", "key"));
INSERT INTO "sync_job" VALUES(1,'accounts','','2026-12-24 19:09:17.484979',2,NULL,NULL,'2026-12-24 18:54:17.465759',0,'','',NULL,'',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(2,'fees','','2026-12-24 19:09:17.502146',2,NULL,NULL,'2026-12-24 18:54:17.487162',0,'','',NULL,'',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(3,'children','980572185794657841','2026-12-25 00:54:17.783251',2,NULL,NULL,'2026-12-24 18:54:17.744681',0,'','','980572185794657841','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(4,'balances','235951006097486909','2026-12-24 18:59:17.724093',2,NULL,NULL,'2026-12-24 18:54:17.703501',0,'','','235951006097486909','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(5,'balances','9451097578730914463','2026-12-24 18:59:17.637233',2,NULL,NULL,'2026-12-24 18:54:17.586785',0,'','','9451097578730914463','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(6,'balances','980572185794657841','2026-12-24 18:59:17.596742',2,NULL,NULL,'2026-12-24 18:54:17.541506',0,'','','980572185794657841','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(7,'campaigns','235951006097486909','2026-12-24 19:04:17.775156',2,NULL,NULL,'2026-12-24 18:54:17.734861',0,'','','235951006097486909','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(8,'campaigns','9451097578730914463','2026-12-24 19:04:17.765847',2,NULL,NULL,'2026-12-24 18:54:17.728107',0,'','','9451097578730914463','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(9,'campaigns','980572185794657841','2026-12-24 19:04:17.719602',2,NULL,NULL,'2026-12-24 18:54:17.644293',0,'','','980572185794657841','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(12,'history','5145823292899356485',NULL,3,NULL,NULL,'2026-12-24 18:54:17.512660',0,'','','235951006097486909','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(13,'history','4501332431411006491','2026-12-24 18:54:11.266215',3,NULL,NULL,NULL,0,'','','235951006097486909','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(14,'history','662460430631906957','2026-12-24 18:54:11.266215',3,NULL,NULL,NULL,0,'','','235951006097486909','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(15,'history','598946455529751181','2026-12-24 18:54:11.266215',3,NULL,NULL,NULL,0,'','','235951006097486909','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(16,'history','24151560559444937093','2026-12-24 18:54:11.266215',3,NULL,NULL,NULL,0,'','','235951006097486909','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(17,'history','21848239804822359221',NULL,3,NULL,NULL,'2026-12-24 18:54:17.651019',0,'','','9451097578730914463','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(18,'history','239376633535544753','2026-12-24 18:54:11.297649',3,NULL,NULL,NULL,0,'','','9451097578730914463','',0,NULL,NULL);
INSERT INTO "sync_job" VALUES(19,'history','96906148891870564175',NULL,3,NULL,NULL,'2026-12-24 18:54:17.504507',0,'','','9451097578730914463','',0,NULL,NULL);
CREATE TABLE "sync_job_runs" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "job_id" bigint NOT NULL REFERENCES "sync_job" ("id") DEFERRABLE INITIALLY DEFERRED, "run_id" bigint NOT NULL REFERENCES "sync_run" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "sync_problem" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "subject" text NOT NULL, "message" text NOT NULL, "trace_id" varchar(100) NOT NULL, "account_id" varchar(64) NULL REFERENCES "accounts_account" ("id") DEFERRABLE INITIALLY DEFERRED, "run_id" bigint NOT NULL REFERENCES "sync_run" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "sync_run" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "trigger" varchar(16) NOT NULL, "full" bool NOT NULL, "started_at" datetime NOT NULL, "finished_at" datetime NULL, "done" integer unsigned NOT NULL CHECK ("done" >= 0), "calls" integer unsigned NOT NULL CHECK ("calls" >= 0), "changes" integer unsigned NOT NULL CHECK ("changes" >= 0), "failures" integer unsigned NOT NULL CHECK ("failures" >= 0), "started_by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "sync_run" VALUES(1,'command',0,'2026-12-24 18:54:11.142335','2026-12-24 18:54:11.470931',9,9,35,0,NULL);
INSERT INTO "sync_run" VALUES(2,'person',0,'2026-12-24 18:54:16.186311','2026-12-24 18:54:16.308282',5,6,3,0,2);
INSERT INTO "sync_run" VALUES(3,'command',0,'2026-12-24 18:54:17.441273','2026-12-24 18:54:17.783561',12,12,6,0,NULL);
CREATE TABLE "tokens_token" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(40) NOT NULL, "digest" varchar(64) NOT NULL UNIQUE, "ending" varchar(4) NOT NULL, "read_only" bool NOT NULL, "made_at" datetime NOT NULL, "expires_at" datetime NULL, "revoked_at" datetime NULL, "used_at" datetime NULL, "used_from" varchar(64) NOT NULL, "made_by_id" bigint NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "user_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "tokens_token" VALUES(1,'Demo','66539d679c24d702193fdc51c3a725b8f9bacefbb41426ae2ba4108cf11efee9','oney',0,'2026-12-24 18:54:16.480025',NULL,NULL,'2026-12-24 18:54:16.522163','127.0.0.1',NULL,2);
CREATE TABLE "topups_rule" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "below_amount" bigint NULL, "below_days" smallint unsigned NULL CHECK ("below_days" >= 0), "amount" bigint NOT NULL, "ceiling" bigint NOT NULL, "enabled" bool NOT NULL, "stopped_because" text NOT NULL, "balance_id" varchar(64) NOT NULL UNIQUE REFERENCES "balances_balance" ("id") DEFERRABLE INITIALLY DEFERRED, "granted_by_id" bigint NOT NULL REFERENCES "changes_change" ("id") DEFERRABLE INITIALLY DEFERRED, "owner_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "top_up_within_ceiling" CHECK (("amount" > 0 AND "ceiling" >= ("amount"))), CONSTRAINT "top_up_has_a_trigger" CHECK (NOT ("below_amount" IS NULL AND "below_days" IS NULL)));
CREATE TABLE "topups_topup" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "change_id" bigint NOT NULL UNIQUE REFERENCES "changes_change" ("id") DEFERRABLE INITIALLY DEFERRED, "rule_id" bigint NOT NULL REFERENCES "topups_rule" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "uploads_confirmation" ("upload_id" char(32) NOT NULL PRIMARY KEY REFERENCES "uploads_upload" ("id") DEFERRABLE INITIALLY DEFERRED, "seal" varchar(64) NOT NULL, "skip_invalid" bool NOT NULL, "accept_warnings" bool NOT NULL, "source" varchar(64) NOT NULL, "asked_at" datetime NOT NULL, "step" smallint unsigned NOT NULL CHECK ("step" >= 0), "claim" char(32) NULL, "due_at" datetime NOT NULL, "attempts" smallint unsigned NOT NULL CHECK ("attempts" >= 0), "refusal" text NOT NULL);
CREATE TABLE "uploads_savedmatching" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "kind" varchar(32) NOT NULL, "signature" varchar(64) NOT NULL, "answers" text NOT NULL, "user_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, CONSTRAINT "one_saved_matching" UNIQUE ("user_id", "kind", "signature"));
CREATE TABLE "uploads_sentrow" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "number" integer unsigned NOT NULL CHECK ("number" >= 0), "fingerprint" varchar(64) NOT NULL, "change_id" bigint NOT NULL UNIQUE REFERENCES "changes_change" ("id") DEFERRABLE INITIALLY DEFERRED, "upload_id" char(32) NOT NULL REFERENCES "uploads_upload" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "uploads_upload" ("id" char(32) NOT NULL PRIMARY KEY, "kind" varchar(32) NOT NULL, "name" text NOT NULL, "content" BLOB NOT NULL, "uploaded_at" datetime NOT NULL, "number_format" varchar(8) NOT NULL, "date_order" varchar(8) NOT NULL, "repeats" varchar(8) NOT NULL, "preview" text NOT NULL, "summary" text NOT NULL, "checked_at" datetime NOT NULL, "fingerprint" varchar(64) NOT NULL, "batch_id" bigint NULL UNIQUE REFERENCES "changes_batch" ("id") DEFERRABLE INITIALLY DEFERRED, "uploaded_by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "answers" text NOT NULL, "hidden_rows" varchar(8) NOT NULL, "struck_rows" varchar(8) NOT NULL);
CREATE TABLE "users_user" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "password" varchar(128) NOT NULL, "last_login" datetime NULL, "username" varchar(150) NOT NULL UNIQUE, "email" varchar(254) NOT NULL, "role" varchar(20) NOT NULL, "is_active" bool NOT NULL, "date_joined" datetime NOT NULL, "session_epoch" integer unsigned NOT NULL CHECK ("session_epoch" >= 0), "date_format" varchar(16) NOT NULL, "number_format" varchar(16) NOT NULL, "time_zone" varchar(64) NOT NULL, "has_downloads" bool DEFAULT 0 NOT NULL, CONSTRAINT "user_role_known" CHECK ("role" IN ('viewer', 'operator', 'approver', 'admin')));
INSERT INTO "users_user" VALUES(1,'pbkdf2_sha256$1000000$4jbV0wdRNHdfCqiCvX91Gg$h6IQInQEUYPJ/BZwnAmJ6y/GlwqjbqMs73KFyUApTYs=',NULL,'viewer','viewer@example.com','viewer',1,'2026-12-24 18:54:11.500320',0,'','','',0);
INSERT INTO "users_user" VALUES(2,'pbkdf2_sha256$1000000$xN9ykwXKHTIzJgDK1OkMIF$cx8FkNrplsFTHXUFRp3XIbZEXwiPvqlmK4Lh782rYvQ=',NULL,'operator','operator@example.com','operator',1,'2026-12-24 18:54:11.935121',0,'','','',0);
INSERT INTO "users_user" VALUES(3,'pbkdf2_sha256$1000000$z6P5qkNpg6PrGMEqmSRZjL$cRIkt9FSGhWZb5Pv2h0jVOAJGD1gGPdCOekxHLPrLro=',NULL,'approver','approver@example.com','approver',1,'2026-12-24 18:54:12.231032',0,'','','',0);
INSERT INTO "users_user" VALUES(4,'pbkdf2_sha256$1000000$JS96suPtdu3M0EipU4nSEl$W/JLXJ5/76QVm4kzdDBdwgBkkgdGXuYyw752Qzz3Xdk=',NULL,'admin','admin@example.com','admin',1,'2026-12-24 18:54:12.477790',0,'','','',0);
CREATE TABLE "users_user_groups" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "user_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED, "group_id" integer NOT NULL REFERENCES "auth_group" ("id") DEFERRABLE INITIALLY DEFERRED);
CREATE TABLE "webhooks_delivery" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "created_at" datetime NOT NULL, "due_at" datetime NULL, "attempts" smallint unsigned NOT NULL CHECK ("attempts" >= 0), "sent_at" datetime NULL, "error" text NOT NULL, "event_id" varchar(32) NOT NULL, "type" varchar(50) NOT NULL, "subject" text NOT NULL, "body" text NOT NULL, "history" text NOT NULL CHECK ((JSON_VALID("history") OR "history" IS NULL)), "endpoint_id" bigint NOT NULL REFERENCES "webhooks_endpoint" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "webhooks_delivery" VALUES(1,'2026-12-24 18:54:17.008248','2026-12-24 18:54:16.008248',0,NULL,'','msg_5b3434741c4f7f32cc31c2cca07b','webhook.test','From admin','{"type":"webhook.test","timestamp":"2026-12-24T18:54:17.008249Z","data":{"endpoint":"Ledger","requested_by":"admin"}}','[]',1);
CREATE TABLE "webhooks_endpoint" ("id" integer NOT NULL PRIMARY KEY AUTOINCREMENT, "name" varchar(60) NOT NULL, "form" varchar(10) NOT NULL, "encrypted_url" text NOT NULL, "host" text NOT NULL, "types" text NOT NULL CHECK ((JSON_VALID("types") OR "types" IS NULL)), "encrypted_secret" text NOT NULL, "old_secrets" text NOT NULL CHECK ((JSON_VALID("old_secrets") OR "old_secrets" IS NULL)), "set_at" datetime NOT NULL, "paused_because" text NOT NULL, "last_event_at" datetime NULL, "busy_until" datetime NULL, "resting_until" datetime NULL, "tried_at" datetime NULL, "error" text NOT NULL, "failing_for" bigint NULL, "missed_events" bool NOT NULL, "set_by_id" bigint NOT NULL REFERENCES "users_user" ("id") DEFERRABLE INITIALLY DEFERRED);
INSERT INTO "webhooks_endpoint" VALUES(1,'Ledger','standard','gAAAAABrLWpYYqimY5GNJMI7OWcEZKGPDIqNQFEt7-CdxL2KDK-srJL3KTZ6AI2ogLdo_U9zuScH_QaZ5zrUZnbUr3RoRunPDMlr-AHs7mf1Yr8s6tIl49I=','127.0.0.1','["month.closed"]','gAAAAABrLWpYg0-lTbVJWuTX_PXhL8ttduP3bq9j7WI1N8yQ8Rqj6o_jsGvo-EcFoBLSSt1nRbrGjJnLTU2w1khdkBBdtjhPfdmRzturC_wU7Gp9tNPZP_u-YIgh1WSUKP49atxMSkyEIftEQbIflC4SbzQCT5u0Yw==','{}','2026-12-24 18:54:16.987105','','2026-12-24 18:54:17.008249',NULL,NULL,NULL,'',NULL,0,4);
CREATE UNIQUE INDEX "django_content_type_app_label_model_76bd3d3b_uniq" ON "django_content_type" ("app_label", "model");
CREATE UNIQUE INDEX "auth_group_permissions_group_id_permission_id_0cd325b0_uniq" ON "auth_group_permissions" ("group_id", "permission_id");
CREATE INDEX "auth_group_permissions_group_id_b120cbf9" ON "auth_group_permissions" ("group_id");
CREATE INDEX "auth_group_permissions_permission_id_84c5c92e" ON "auth_group_permissions" ("permission_id");
CREATE UNIQUE INDEX "auth_permission_content_type_id_codename_01ab375a_uniq" ON "auth_permission" ("content_type_id", "codename");
CREATE INDEX "auth_permission_content_type_id_2f476e4b" ON "auth_permission" ("content_type_id");
CREATE UNIQUE INDEX "users_user_groups_user_id_group_id_b88eab82_uniq" ON "users_user_groups" ("user_id", "group_id");
CREATE INDEX "users_user_groups_user_id_5f6f5a90" ON "users_user_groups" ("user_id");
CREATE INDEX "users_user_groups_group_id_9afc8d0e" ON "users_user_groups" ("group_id");
CREATE INDEX "account_emailconfirmation_email_address_id_5b7f8c58" ON "account_emailconfirmation" ("email_address_id");
CREATE UNIQUE INDEX "account_emailaddress_user_id_email_987c8728_uniq" ON "account_emailaddress" ("user_id", "email");
CREATE UNIQUE INDEX "unique_verified_email" ON "account_emailaddress" ("email") WHERE "verified";
CREATE INDEX "account_emailaddress_user_id_2c513194" ON "account_emailaddress" ("user_id");
CREATE INDEX "account_emailaddress_email_03be32b2" ON "account_emailaddress" ("email");
CREATE UNIQUE INDEX "unique_primary_email" ON "account_emailaddress" ("user_id", "primary") WHERE "primary";
CREATE INDEX "account_by_name" ON "accounts_account" (("search_text"), "id");
CREATE INDEX "account_by_currency" ON "accounts_account" ("currency");
CREATE INDEX "account_gone" ON "accounts_account" ("id") WHERE "gone_at" IS NOT NULL;
CREATE INDEX "accounts_child_child_id_da067383" ON "accounts_child" ("child_id");
CREATE INDEX "accounts_child_parent_id_19ba7375" ON "accounts_child" ("parent_id");
CREATE UNIQUE INDEX "accounts_limit_accounts_limit_id_account_id_3c9d0d87_uniq" ON "accounts_limit_accounts" ("limit_id", "account_id");
CREATE INDEX "accounts_limit_accounts_limit_id_4cb56c8b" ON "accounts_limit_accounts" ("limit_id");
CREATE INDEX "accounts_limit_accounts_account_id_30499497" ON "accounts_limit_accounts" ("account_id");
CREATE INDEX "django_admin_log_content_type_id_c4bce8eb" ON "django_admin_log" ("content_type_id");
CREATE INDEX "django_admin_log_user_id_c564eba6" ON "django_admin_log" ("user_id");
CREATE INDEX "webhooks_endpoint_set_by_id_2a66f358" ON "webhooks_endpoint" ("set_by_id");
CREATE INDEX "webhooks_delivery_due_at_0a6ea2cc" ON "webhooks_delivery" ("due_at");
CREATE INDEX "webhooks_delivery_endpoint_id_6cbee67d" ON "webhooks_delivery" ("endpoint_id");
CREATE INDEX "event_due" ON "webhooks_delivery" ("endpoint_id", "due_at", "id") WHERE "due_at" IS NOT NULL;
CREATE INDEX "event_given_up" ON "webhooks_delivery" ("endpoint_id") WHERE ("due_at" IS NULL AND "sent_at" IS NULL);
CREATE INDEX "changes_outsidechange_acknowledged_at_eb761477" ON "changes_outsidechange" ("acknowledged_at");
CREATE INDEX "changes_outsidechange_account_id_73d3f4b3" ON "changes_outsidechange" ("account_id");
CREATE INDEX "changes_outsidechange_acknowledged_by_id_2e3d053c" ON "changes_outsidechange" ("acknowledged_by_id");
CREATE INDEX "changes_approval_approver_id_6e2a982a" ON "changes_approval" ("approver_id");
CREATE INDEX "changes_approval_change_id_a674f7f4" ON "changes_approval" ("change_id");
CREATE INDEX "balances_historyentry_change_id_b5d5b057" ON "balances_historyentry" ("change_id");
CREATE INDEX "balances_campaign_account_id_8a40d864" ON "balances_campaign" ("account_id");
CREATE INDEX "balances_balance_account_id_e32ebf70" ON "balances_balance" ("account_id");
CREATE INDEX "balance_by_days_left" ON "balances_balance" ("days_left", "id");
CREATE INDEX "balance_by_most_days_left" ON "balances_balance" ((COALESCE("days_left", -1)), "id");
CREATE INDEX "history_by_balance" ON "balances_historyentry" ("balance_id", "at");
CREATE INDEX "balances_mapping_campaign_id_c08b8e71" ON "balances_mapping" ("campaign_id");
CREATE INDEX "observation_by_balance" ON "balances_observation" ("balance_id", "at");
CREATE INDEX "balance_by_name" ON "balances_balance" (("search_text"), "id");
CREATE INDEX "campaign_by_name" ON "balances_campaign" (("search_text"), "id");
CREATE UNIQUE INDEX "alert_fires_once" ON "alerts_alert" ("condition", "key") WHERE "cleared_at" IS NULL;
CREATE INDEX "alerts_alert_raised_at_95577fd2" ON "alerts_alert" ("raised_at");
CREATE INDEX "alerts_alert_account_id_3f75017f" ON "alerts_alert" ("account_id");
CREATE INDEX "alerts_alert_snoozed_by_id_fd6b4aa6" ON "alerts_alert" ("snoozed_by_id");
CREATE INDEX "alert_open" ON "alerts_alert" ("cleared_at", "snoozed_until", "account_id", "condition");
CREATE INDEX "alert_new" ON "alerts_alert" ("id") WHERE NOT "announced";
CREATE UNIQUE INDEX "one_account_threshold" ON "alerts_threshold" ("account_id") WHERE "balance_id" IS NULL;
CREATE INDEX "alerts_threshold_account_id_5b5aeb94" ON "alerts_threshold" ("account_id");
CREATE INDEX "tokens_token_made_by_id_7f0ac1f4" ON "tokens_token" ("made_by_id");
CREATE INDEX "tokens_token_user_id_7bb25a61" ON "tokens_token" ("user_id");
CREATE INDEX "api_key_reference_76f0c2ca" ON "api_key" ("reference");
CREATE INDEX "api_key_user_id_2b8305f7" ON "api_key" ("user_id");
CREATE INDEX "audit_entry_at_bf642dd8" ON "audit_entry" ("at");
CREATE INDEX "audit_entry_reference_e28a8a44" ON "audit_entry" ("reference");
CREATE INDEX "audit_by_account" ON "audit_entry" ("account_id", "number" DESC);
CREATE INDEX "audit_by_action" ON "audit_entry" ("action", "number" DESC);
CREATE TRIGGER audit_no_update BEFORE update ON audit_entry BEGIN SELECT RAISE(ABORT, 'The audit log cannot be changed.'); END;
CREATE TRIGGER audit_no_delete BEFORE delete ON audit_entry BEGIN SELECT RAISE(ABORT, 'The audit log cannot be changed.'); END;
CREATE TRIGGER audit_no_replace BEFORE INSERT ON audit_entry WHEN EXISTS (SELECT 1 FROM audit_entry WHERE number = NEW.number) BEGIN SELECT RAISE(ABORT, 'The audit log cannot be changed.'); END;
CREATE INDEX "changes_approvalrule_account_id_aec6d7cf" ON "changes_approvalrule" ("account_id");
CREATE INDEX "changes_batch_requested_by_id_fca22cde" ON "changes_batch" ("requested_by_id");
CREATE UNIQUE INDEX "one_change_at_a_time_per_target" ON "changes_change" ("target") WHERE (NOT "restored" AND "state" IN ('sending', 'unconfirmed'));
CREATE INDEX "changes_change_subject_id_fbdad945" ON "changes_change" ("subject_id");
CREATE INDEX "changes_change_requested_at_a199b53b" ON "changes_change" ("requested_at");
CREATE INDEX "changes_change_account_id_af89cdf0" ON "changes_change" ("account_id");
CREATE INDEX "changes_change_batch_id_85328004" ON "changes_change" ("batch_id");
CREATE INDEX "changes_change_requested_by_id_6cbdd7b1" ON "changes_change" ("requested_by_id");
CREATE INDEX "changes_change_follows_id_0fad8233" ON "changes_change" ("follows_id");
CREATE INDEX "change_by_state" ON "changes_change" ("state", "id");
CREATE INDEX "change_by_target" ON "changes_change" ("target", "state", "id");
CREATE INDEX "change_due" ON "changes_change" ("due_at") WHERE "due_at" IS NOT NULL;
CREATE INDEX "change_stuck" ON "changes_change" ("id") WHERE "needs_person";
CREATE INDEX "changes_grant_at_b13257e2" ON "changes_grant" ("at");
CREATE INDEX "changes_grant_by_id_4539d1a0" ON "changes_grant" ("by_id");
CREATE INDEX "changes_grant_user_id_e61c50ed" ON "changes_grant" ("user_id");
CREATE INDEX "changes_batch_token_id_34af0ec6" ON "changes_batch" ("token_id");
CREATE INDEX "balance_without_history" ON "balances_balance" ("id") WHERE NOT "history_loaded";
CREATE INDEX "history_describing" ON "balances_historyentry" ("id") WHERE ("type" = 'balance_name' OR "type" = 'retailer_po_number' OR "type" = 'balance_capped' OR "type" = 'balance_uncapped');
CREATE INDEX "mail_mail_due_at_f2ed7c85" ON "mail_mail" ("due_at");
CREATE INDEX "mail_mail_enclosure_id_1291205e" ON "mail_mail" ("enclosure_id");
CREATE INDEX "mail_unsent" ON "mail_mail" ("enclosure_id") WHERE "sent_at" IS NULL;
CREATE INDEX "billing_draft_month_63ff70af" ON "billing_draft" ("month");
CREATE INDEX "billing_acceptance_month_ebf55daa" ON "billing_acceptance" ("month");
CREATE INDEX "billing_acceptance_by_id_3214b206" ON "billing_acceptance" ("by_id");
CREATE INDEX "fee_total_by_month" ON "billing_feetotal" ("month");
CREATE INDEX "fee_total_by_account" ON "billing_feetotal" ("account_id", "month");
CREATE INDEX "billing_formula_by_id_3762c4f5" ON "billing_formula" ("by_id");
CREATE INDEX "billing_keptformula_formula_id_5685f987" ON "billing_keptformula" ("formula_id");
CREATE INDEX "billing_release_by_id_9f5889bf" ON "billing_release" ("by_id");
CREATE INDEX "billing_covered_month_8ba0d247" ON "billing_covered" ("month");
CREATE INDEX "billing_covered_release_id_5d064d50" ON "billing_covered" ("release_id");
CREATE INDEX "billing_releasehandover_by_id_dd574c86" ON "billing_releasehandover" ("by_id");
CREATE INDEX "billing_releasehandover_release_id_fbb14664" ON "billing_releasehandover" ("release_id");
CREATE INDEX "billing_report_month_bf024603" ON "billing_report" ("month");
CREATE INDEX "billing_report_by_id_63d6c472" ON "billing_report" ("by_id");
CREATE INDEX "billing_report_decided_by_id_41939109" ON "billing_report" ("decided_by_id");
CREATE INDEX "billing_report_supply_id_e47c058f" ON "billing_report" ("supply_id");
CREATE INDEX "billing_piece_report_id_45298201" ON "billing_piece" ("report_id");
CREATE INDEX "tie_by_balance" ON "billing_tie" ("month", "balance_id");
CREATE INDEX "billing_row_total_id_8c4fc8ab" ON "billing_row" ("total_id");
CREATE INDEX "billing_withdrawal_by_id_5a506292" ON "billing_withdrawal" ("by_id");
CREATE INDEX "draft_line_in_order" ON "billing_draftline" ("draft_id", "position");
CREATE INDEX "draft_line_by_account" ON "billing_draftline" ("draft_id", "account_id");
CREATE INDEX "billing_edition_sent_by_id_72d4c1ed" ON "billing_edition" ("sent_by_id");
CREATE INDEX "edition_due" ON "billing_edition" ("month") WHERE "basis" = '';
CREATE INDEX "billing_releasedline_release_id_5b6d6400" ON "billing_releasedline" ("release_id");
CREATE INDEX "released_by_month" ON "billing_releasedline" ("month");
CREATE INDEX "released_by_account" ON "billing_releasedline" ("account_id", "month");
CREATE UNIQUE INDEX "one_open_fetch" ON "billing_fetch" ("supply_id", "month") WHERE "state" = 'open';
CREATE INDEX "billing_fetch_by_id_fbdbe9c1" ON "billing_fetch" ("by_id");
CREATE INDEX "billing_fetch_supply_id_1db41cff" ON "billing_fetch" ("supply_id");
CREATE INDEX "billing_fetch_report_id_39b7db4b" ON "billing_fetch" ("report_id");
CREATE TRIGGER billing_release_no_update BEFORE update ON billing_release WHEN TRUE BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_release_no_delete BEFORE delete ON billing_release WHEN TRUE BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_release_no_insert BEFORE insert ON billing_release WHEN EXISTS (SELECT 1 FROM billing_release WHERE id = NEW.id OR number = NEW.number OR seal = NEW.seal) BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_releasedline_no_update BEFORE update ON billing_releasedline WHEN TRUE BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_releasedline_no_delete BEFORE delete ON billing_releasedline WHEN TRUE BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_releasedline_no_insert BEFORE insert ON billing_releasedline WHEN EXISTS (SELECT 1 FROM billing_releasedline WHERE id = NEW.id OR number = NEW.number) BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_covered_no_update BEFORE update ON billing_covered WHEN TRUE BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_covered_no_delete BEFORE delete ON billing_covered WHEN TRUE BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_covered_no_insert BEFORE insert ON billing_covered WHEN EXISTS (SELECT 1 FROM billing_covered WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_withdrawal_no_update BEFORE update ON billing_withdrawal WHEN TRUE BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_withdrawal_no_delete BEFORE delete ON billing_withdrawal WHEN TRUE BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE TRIGGER billing_withdrawal_no_insert BEFORE insert ON billing_withdrawal WHEN EXISTS (SELECT 1 FROM billing_withdrawal WHERE id = NEW.id OR release_id = NEW.release_id) BEGIN SELECT RAISE(ABORT, 'Released billing lines cannot be changed.'); END;
CREATE INDEX "billing_drafttotal_draft_id_b5e94706" ON "billing_drafttotal" ("draft_id");
CREATE INDEX "billing_total_replaced_by_id_db0a6d05" ON "billing_total" ("replaced_by_id");
CREATE INDEX "billing_total_report_id_7bbcc338" ON "billing_total" ("report_id");
CREATE INDEX "total_by_balance" ON "billing_total" ("month", "balance_id") WHERE "stands";
CREATE INDEX "draft_line_due" ON "billing_draftline" ("draft_id", ("search_text"), "id") WHERE NOT ("due" = 0);
CREATE INDEX "released_amounts" ON "billing_releasedline" ("release_id", "currency", "amount");
CREATE INDEX "tie_by_difference" ON "billing_tie" ("month", (ABS(COALESCE("difference", 0))), "id");
CREATE INDEX "tie_differing" ON "billing_tie" ("month") WHERE "verdict" = 'differs';
CREATE INDEX "total_by_account" ON "billing_total" ("month", "account_id") WHERE "stands";
CREATE INDEX "total_unmatched" ON "billing_total" ("report_id") WHERE NOT ("matched");
CREATE INDEX "total_rare" ON "billing_total" ("report_id") WHERE (NOT ("credit" = '0') OR NOT ("value_add" = '0') OR "unbillable");
CREATE INDEX "billing_versioncomparison_report_id_cbbc3555" ON "billing_versioncomparison" ("report_id");
CREATE INDEX "difference_by_size" ON "billing_difference" ("comparison_id", "size" DESC, "id");
CREATE INDEX "controls_amendment_state_9e228257" ON "controls_amendment" ("state");
CREATE INDEX "controls_amendment_requested_by_id_c457c3bf" ON "controls_amendment" ("requested_by_id");
CREATE INDEX "portal_cache_expires" ON "portal_cache" ("expires");
CREATE INDEX "exports_download_user_id_031f6a05" ON "exports_download" ("user_id");
CREATE INDEX "statements_reading_month_0d2730f7" ON "statements_reading" ("month");
CREATE UNIQUE INDEX "month_closed_once" ON "statements_closing" ("month") WHERE ("closed_at" IS NOT NULL AND "reopened_at" IS NULL);
CREATE INDEX "statements_closing_closed_by_id_55d436a0" ON "statements_closing" ("closed_by_id");
CREATE INDEX "statements_closing_reopened_by_id_b978e5a6" ON "statements_closing" ("reopened_by_id");
CREATE INDEX "line_by_account" ON "statements_line" ("frozen_by_id", "account_id");
CREATE INDEX "statements_subtotal_frozen_by_id_7c7ddaed" ON "statements_subtotal" ("frozen_by_id");
CREATE INDEX "subtotal_by_month" ON "statements_subtotal" ("month", "frozen_by_id");
CREATE INDEX "statements_closingjob_asked_by_id_0a6b762a" ON "statements_closingjob" ("asked_by_id");
CREATE INDEX "statements_relabelling_balance_id_cc10a490" ON "statements_relabelling" ("balance_id");
CREATE INDEX "statements_termsrule_account_id_f98eabfc" ON "statements_termsrule" ("account_id");
CREATE INDEX "statements_leftover_balance_id_fc615a78" ON "statements_leftover" ("balance_id");
CREATE INDEX "statements_leftover_recorded_by_id_cb2b8d89" ON "statements_leftover" ("recorded_by_id");
CREATE INDEX "statements_posting_closing_id_089bb707" ON "statements_posting" ("closing_id");
CREATE INDEX "posting_by_balance" ON "statements_posting" ("balance_id", "month");
CREATE TRIGGER posting_no_update BEFORE update ON statements_posting WHEN TRUE BEGIN SELECT RAISE(ABORT, 'The journal of a closed month cannot be changed.'); END;
CREATE TRIGGER posting_no_delete BEFORE delete ON statements_posting WHEN EXISTS (SELECT 1 FROM statements_closing WHERE id = OLD.closing_id AND closed_at IS NOT NULL) BEGIN SELECT RAISE(ABORT, 'The journal of a closed month cannot be changed.'); END;
CREATE TRIGGER coding_no_update BEFORE update ON statements_coding WHEN OLD.code <> '' OR NOT (NEW.closing_id = OLD.closing_id AND NEW.purpose = OLD.purpose AND NEW.billed_by = OLD.billed_by AND NEW.currency = OLD.currency) BEGIN SELECT RAISE(ABORT, 'The journal of a closed month cannot be changed.'); END;
CREATE TRIGGER coding_no_delete BEFORE delete ON statements_coding WHEN EXISTS (SELECT 1 FROM statements_closing WHERE id = OLD.closing_id AND closed_at IS NOT NULL) BEGIN SELECT RAISE(ABORT, 'The journal of a closed month cannot be changed.'); END;
CREATE TRIGGER closing_no_update BEFORE update ON statements_closing WHEN OLD.closed_at IS NOT NULL AND NOT (NEW.closed_at IS NOT NULL AND NEW.month = OLD.month AND NEW.run = OLD.run) BEGIN SELECT RAISE(ABORT, 'The journal of a closed month cannot be changed.'); END;
CREATE TRIGGER closing_no_delete BEFORE delete ON statements_closing WHEN OLD.closed_at IS NOT NULL BEGIN SELECT RAISE(ABORT, 'The journal of a closed month cannot be changed.'); END;
CREATE TRIGGER posting_no_insert BEFORE insert ON statements_posting WHEN EXISTS (SELECT 1 FROM statements_posting WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'The journal of a closed month cannot be changed.'); END;
CREATE TRIGGER coding_no_insert BEFORE insert ON statements_coding WHEN EXISTS (SELECT 1 FROM statements_coding WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'The journal of a closed month cannot be changed.'); END;
CREATE INDEX "handover_handover_by_id_07ef8c08" ON "handover_handover" ("by_id");
CREATE INDEX "handover_handover_closing_id_d1a9e461" ON "handover_handover" ("closing_id");
CREATE UNIQUE INDEX "layout_name_once" ON "handover_layout" ((LOWER("name")), "holds");
CREATE INDEX "mfa_authenticator_user_id_0c3a50c0" ON "mfa_authenticator" ("user_id");
CREATE UNIQUE INDEX "unique_authenticator_type" ON "mfa_authenticator" ("user_id", "type") WHERE "type" IN ('totp', 'recovery_codes');
CREATE INDEX "django_session_expire_date_a5c62663" ON "django_session" ("expire_date");
CREATE UNIQUE INDEX "socialaccount_socialtoken_app_id_account_id_fca4e0ac_uniq" ON "socialaccount_socialtoken" ("app_id", "account_id");
CREATE INDEX "socialaccount_socialtoken_account_id_951f210e" ON "socialaccount_socialtoken" ("account_id");
CREATE INDEX "socialaccount_socialtoken_app_id_636a42d7" ON "socialaccount_socialtoken" ("app_id");
CREATE UNIQUE INDEX "socialaccount_socialaccount_provider_uid_fc810c6e_uniq" ON "socialaccount_socialaccount" ("provider", "uid");
CREATE INDEX "socialaccount_socialaccount_user_id_8146e70c" ON "socialaccount_socialaccount" ("user_id");
CREATE INDEX "statements_tieout_frozen_by_id_151c9d0c" ON "statements_tieout" ("frozen_by_id");
CREATE INDEX "cutoff_entered" ON "statements_cutoff" ("month") WHERE "basis" = 'entered';
CREATE INDEX "run_open" ON "sync_run" ("trigger") WHERE "finished_at" IS NULL;
CREATE INDEX "sync_run_started_at_05bca46a" ON "sync_run" ("started_at");
CREATE INDEX "sync_run_started_by_id_1b3b4352" ON "sync_run" ("started_by_id");
CREATE INDEX "sync_problem_account_id_876f4e02" ON "sync_problem" ("account_id");
CREATE INDEX "sync_problem_run_id_2b00e6f5" ON "sync_problem" ("run_id");
CREATE UNIQUE INDEX "sync_job_runs_job_id_run_id_654bf11c_uniq" ON "sync_job_runs" ("job_id", "run_id");
CREATE INDEX "sync_job_runs_job_id_de8e1291" ON "sync_job_runs" ("job_id");
CREATE INDEX "sync_job_runs_run_id_61d9de97" ON "sync_job_runs" ("run_id");
CREATE INDEX "sync_job_account_id_289148cc" ON "sync_job" ("account_id");
CREATE INDEX "job_queue" ON "sync_job" ("priority", "due_at", "id") WHERE "due_at" IS NOT NULL;
CREATE INDEX "job_running" ON "sync_job" ("locked_until", "lock") WHERE "locked_until" IS NOT NULL;
CREATE INDEX "job_freshness" ON "sync_job" ("feed", "read_at");
CREATE INDEX "job_failing" ON "sync_job" ("feed") WHERE "failures" > 0;
CREATE INDEX "topups_topup_rule_id_ad32ba69" ON "topups_topup" ("rule_id");
CREATE INDEX "topups_rule_granted_by_id_3a22d109" ON "topups_rule" ("granted_by_id");
CREATE INDEX "topups_rule_owner_id_8695254a" ON "topups_rule" ("owner_id");
CREATE INDEX "uploads_sentrow_fingerprint_26415d19" ON "uploads_sentrow" ("fingerprint");
CREATE INDEX "uploads_sentrow_upload_id_d1531733" ON "uploads_sentrow" ("upload_id");
CREATE INDEX "uploads_upload_uploaded_by_id_31efcb52" ON "uploads_upload" ("uploaded_by_id");
CREATE INDEX "uploads_savedmatching_user_id_b5e7d854" ON "uploads_savedmatching" ("user_id");
CREATE UNIQUE INDEX "user_name_unique" ON "users_user" ((LOWER("username")));
CREATE UNIQUE INDEX "user_email_unique" ON "users_user" ((LOWER("email"))) WHERE NOT ("email" = '');
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('django_migrations',84);
INSERT INTO "sqlite_sequence" VALUES('django_content_type',107);
INSERT INTO "sqlite_sequence" VALUES('auth_permission',428);
INSERT INTO "sqlite_sequence" VALUES('auth_group',0);
INSERT INTO "sqlite_sequence" VALUES('account_emailaddress',0);
INSERT INTO "sqlite_sequence" VALUES('django_admin_log',0);
INSERT INTO "sqlite_sequence" VALUES('changes_approval',2);
INSERT INTO "sqlite_sequence" VALUES('balances_mapping',19);
INSERT INTO "sqlite_sequence" VALUES('balances_tally',8);
INSERT INTO "sqlite_sequence" VALUES('changes_approvalrule',10);
INSERT INTO "sqlite_sequence" VALUES('changes_batch',15);
INSERT INTO "sqlite_sequence" VALUES('changes_change',15);
INSERT INTO "sqlite_sequence" VALUES('changes_grant',0);
INSERT INTO "sqlite_sequence" VALUES('mail_mail',18);
INSERT INTO "sqlite_sequence" VALUES('billing_drafttotal',15);
INSERT INTO "sqlite_sequence" VALUES('billing_total',39);
INSERT INTO "sqlite_sequence" VALUES('billing_versioncomparison',7);
INSERT INTO "sqlite_sequence" VALUES('billing_difference',1);
INSERT INTO "sqlite_sequence" VALUES('statements_cutoff',26);
INSERT INTO "sqlite_sequence" VALUES('statements_reading',12);
INSERT INTO "sqlite_sequence" VALUES('statements_closing',1);
INSERT INTO "sqlite_sequence" VALUES('statements_line',6);
INSERT INTO "sqlite_sequence" VALUES('statements_subtotal',4);
INSERT INTO "sqlite_sequence" VALUES('handover_layout',0);
INSERT INTO "sqlite_sequence" VALUES('mfa_authenticator',0);
INSERT INTO "sqlite_sequence" VALUES('socialaccount_socialapp',0);
INSERT INTO "sqlite_sequence" VALUES('socialaccount_socialtoken',0);
INSERT INTO "sqlite_sequence" VALUES('socialaccount_socialaccount',0);
INSERT INTO "sqlite_sequence" VALUES('statements_tieout',1);
INSERT INTO "sqlite_sequence" VALUES('sync_job',30);
INSERT INTO "sqlite_sequence" VALUES('topups_rule',0);
INSERT INTO "sqlite_sequence" VALUES('users_user',4);
INSERT INTO "sqlite_sequence" VALUES('sync_run',3);
INSERT INTO "sqlite_sequence" VALUES('sync_job_runs',27);
INSERT INTO "sqlite_sequence" VALUES('balances_observation',688);
INSERT INTO "sqlite_sequence" VALUES('accounts_child',4);
INSERT INTO "sqlite_sequence" VALUES('forecasts_dailyspend',336);
INSERT INTO "sqlite_sequence" VALUES('balances_historyentry',40);
INSERT INTO "sqlite_sequence" VALUES('statements_ledgeraccount',10);
INSERT INTO "sqlite_sequence" VALUES('statements_termsrule',2);
INSERT INTO "sqlite_sequence" VALUES('statements_posting',15);
INSERT INTO "sqlite_sequence" VALUES('statements_coding',5);
INSERT INTO "sqlite_sequence" VALUES('billing_letterhead',1);
INSERT INTO "sqlite_sequence" VALUES('billing_report',7);
INSERT INTO "sqlite_sequence" VALUES('billing_piece',7);
INSERT INTO "sqlite_sequence" VALUES('billing_row',192);
INSERT INTO "sqlite_sequence" VALUES('billing_formula',1);
INSERT INTO "sqlite_sequence" VALUES('billing_draft',8);
INSERT INTO "sqlite_sequence" VALUES('billing_draftline',41);
INSERT INTO "sqlite_sequence" VALUES('billing_release',2);
INSERT INTO "sqlite_sequence" VALUES('billing_releasedline',8);
INSERT INTO "sqlite_sequence" VALUES('billing_covered',2);
INSERT INTO "sqlite_sequence" VALUES('billing_releasehandover',2);
INSERT INTO "sqlite_sequence" VALUES('alerts_alert',2);
INSERT INTO "sqlite_sequence" VALUES('billing_tie',29);
INSERT INTO "sqlite_sequence" VALUES('billing_feetotal',17);
INSERT INTO "sqlite_sequence" VALUES('statements_reported',18);
INSERT INTO "sqlite_sequence" VALUES('controls_amendment',1);
INSERT INTO "sqlite_sequence" VALUES('changes_outsidechange',2);
INSERT INTO "sqlite_sequence" VALUES('tokens_token',1);
INSERT INTO "sqlite_sequence" VALUES('api_key',1);
INSERT INTO "sqlite_sequence" VALUES('webhooks_endpoint',1);
INSERT INTO "sqlite_sequence" VALUES('webhooks_delivery',1);
INSERT INTO "sqlite_sequence" VALUES('statements_relabelling',1);
COMMIT;
