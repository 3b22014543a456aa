/**
 * Texts by name. Whatever could reach somebody is reserved for documentation: example.com (RFC 2606), 192.0.2.0/24
 * (RFC 5737), 2001:db8::/32 (RFC 3849), the MAC addresses of RFC 7042, and the phone numbers 555-0100 to 555-0199.
 */
import { createVocabulary } from "./vocabulary.ts";

const PERSON =
  "user|customer|author|person|member|employee|contact|owner|admin|profile|me|register|registration|signup|auth|student|teacher|patient|doctor|driver|guest|client|recipient|sender|holder|buyer|seller|manager|staff|assignee|creator|committer|subscriber|passenger|billing|shipping";
const COMPANY =
  "company|organi[sz]ation|org|business|vendor|supplier|merchant|brand|manufacturer|tenant|publisher|shop";
const IMAGE = "image|img|photo|picture|avatar|logo|icon|thumbnail|thumb|banner|cover";
const LATER = "(?:end|ends|ended|expire[sd]?|expiry|expiration|due|until|deadline|to|before|check out|finish(?:ed)?)";
const UUID = "3f2b8c1e-7a4d-4e9b-9c5a-1d6e8f0a2b47";
const [DAY, LATER_DAY, HOUR] = ["2025-01-15", "2025-02-15", "T09:30:00Z"];

/** The texts for a name. */
export const findTexts = createVocabulary<string>([
  ["grant type", "password", "client_credentials", "authorization_code"],
  ["token type", "Bearer"],
  [":authorization", "Bearer example-token"],
  [
    "(?:password|passwd|pwd|passphrase)(?: (?:confirm(?:ation)?|repeat|again))?",
    "Example-Passw0rd!",
    "Passw0rd!",
    "Passw0rd",
  ],
  ["e mail(?: address)?|mail|:b?cc|reply to", "jane.doe@example.com", "jo@example.com"],
  [
    "(?:phone|telephone|tel|mobile|cell|fax|whatsapp|msisdn)(?: (?:number|no))?|contact number",
    "+12025550123",
    "2025550123",
    "202-555-0123",
  ],
  ["uuid|guid|idempotency key|(?:request|correlation|trace) id", UUID],
  ["ipv6(?: address)?", "2001:db8::1"],
  ["(?:ip|ipv4)(?: addr(?:ess)?)?|forwarded for", "192.0.2.1"],
  ["cidr(?: block)?|subnet|ip range", "192.0.2.0/24"],
  ["mac(?: address)?", "00:00:5E:00:53:01"],
  ["id|identifier|pk|uid|sid|gid|(?:created|updated|modified|deleted) by", "1", UUID],

  ["(?:birth|birthday|dob|born)(?: date)?", "1990-04-12", `1990-04-12${HOUR}`],
  [`${LATER} (?:date|day|on)|date ${LATER}|deadline|check out`, LATER_DAY, LATER_DAY + HOUR],
  [`${LATER} (?:at|(?:date )?time)|expires|expiry|expiration|until`, LATER_DAY + HOUR, LATER_DAY],
  [
    "at|date time|time stamp|created|updated|modified|since|last (?:login|seen|used)|[a-z]+ed (?:time|after|before)|(?:start|create|creation|update) time",
    DAY + HOUR,
    DAY,
    "09:30",
  ],
  ["date|day|[a-z]+ed on|date [a-z]+|check in", DAY, DAY + HOUR],
  ["time zone|tz", "America/New_York", "UTC"],
  ["time", "09:30:00", "09:30"],
  ["duration|interval|period|timeout|ttl", "30", "30s", "PT30S"],

  [`(?:${IMAGE})(?: (?:url|uri|link|src))?`, "https://example.com/image.png"],
  ["(?:callback|redirect|return|webhook|hook) (?:url|uri)|callback|webhook", "https://example.com/callback"],
  [
    "url|uri|href|link|website|site|homepage|endpoint|origin|referr?er|self|blog|issuer|links?:(?:first|last|prev|next)|:(?:next|previous)",
    "https://example.com",
  ],
  ["domain(?: name)?|host(?: name)?|fqdn|server", "example.com"],
  ["file(?: name)?|attachment|document", "report.pdf"],
  ["path|directory|folder|dir", "documents"],
  ["(?:content|mime|media) type|mime|:accept", "application/json"],
  ["extension|ext", "pdf"],
  ["format", "json"],
  ["encoding|charset", "utf-8"],
  ["user agent", "ExampleApp/1.0"],

  ["(?:first|given|fore) name|fname", "Jane"],
  ["(?:last|family|sur) name|lname", "Doe"],
  ["middle name", "Marie"],
  [":user name", "janedoe"],
  ["username|login|handle|nick(?: name)?|screen name|owner|assignee|reviewer|:user", "janedoe"],
  [
    `(?:${PERSON})(?: (?:full|display))? name|:full name|author|customer|recipient|sender|card holder`,
    "Jane Doe",
    "Jane",
  ],
  [":org|namespace|tenant|workspace|enterprise|subdomain", "acme"],
  [`(?:${COMPANY})(?: name)?`, "Acme Inc.", "Acme"],
  ["product(?: (?:name|title))?", "Desk lamp"],
  ["category(?: (?:name|title))?", "Books"],
  ["(?:team|department|group)(?: name)?", "Support"],
  ["role(?: name)?", "editor"],
  ["(?:permission|scope|ability)(?: name)?", "read"],
  ["tag(?: name)?|label|keyword|topic", "featured"],
  ["(?:pet|cat|dog) name", "Luna"],
  ["repo(?:sitory)?(?: name)?", "example-repo"],
  ["branch(?: name)?|:ref", "main"],
  ["job title|occupation|profession", "Engineer"],
  ["gender|sex", "female"],

  ["address line 2|address 2|line 2|apartment|suite", "Suite 4"],
  ["address(?: line)?|street(?: name)?|line 1", "123 Main Street"],
  ["(?:city|town|locality)(?: name)?|location", "Springfield"],
  ["(?:address|billing|shipping|location) state|province", "Illinois", "IL"],
  ["country name", "United States"],
  ["country(?: (?:code|iso))?|nationality", "US", "USA"],
  ["zip(?: code)?|post(?:al)? code", "62701"],
  ["region", "us-east"],
  ["locale|accept language", "en-US", "en_US", "en"],
  ["(?:language|lang)(?: code)?", "en", "en-US"],
  ["currency(?: code)?", "USD", "usd"],
  ["iban", "GB33BUKB20201555555555"],
  ["card number", "4242424242424242"],
  ["last 4", "4242"],
  ["cvc|cvv", "123"],
  ["payment (?:method|type)", "card"],
  ["sku", "SKU-1001"],
  ["isbn", "9780000000002"],
  ["barcode|ean|gtin", "2000000000008"],
  ["coupon(?: code)?|(?:promo|discount|voucher) code", "WELCOME10"],
  ["otp(?: code)?|pin(?: code)?|(?:verification|verify|confirmation|sms) code", "123456", "1234"],
  ["error:(?:code|type)|error (?:code|type)", "example_error"],
  ["code|reference", "ABC123", "ABC", "AB"],
  ["number|no|num", "1001"],
  ["colou?r|hex", "#3366ff", "3366ff", "blue"],
  ["version", "1.0.0", "1"],
  ["sha|commit|hash|checksum|digest|fingerprint|etag", "9c1185a5c5e9fc54612808977ee8f548b2258d31"],
  ["token|jwt", "example-token"],
  ["secret", "example-secret"],
  ["status|state", "active"],
  ["type|kind|mode|plan|tier", "standard"],
  ["priority|severity", "high"],
  ["visibility", "public"],
  ["environment|env|stage", "staging"],
  ["platform", "web"],
  ["(?:sort|order) (?:order|dir)|direction|:order", "asc"],
  ["(?:sort|order) by|sort|ordering|field|column", "name"],
  [":q|query|search|term|filter", "example"],
  ["error(?: (?:message|description))?|(?:error|problem|exception):(?:msg|detail|title)", "Something went wrong."],
  ["message|msg", "An example message.", "Hello"],
  ["description|desc|summary|detail|excerpt|bio|about|caption", "A short description.", "Example"],
  ["comment|note|remark|reason|feedback|instruction", "A short note.", "Note"],
  ["body|content|text|prompt", "Some example text.", "Text"],
  ["title|subject|headline", "Example title", "Title"],
]);

/** The texts for each format. A name's own text comes first where it has the format too. */
export const FORMAT_TEXTS: Record<string, { shape: RegExp; texts: string[] }> = {
  date: { shape: /^\d{4}-\d\d-\d\d$/, texts: [DAY] },
  "date-time": { shape: /^\d{4}-\d\d-\d\dT/, texts: [DAY + HOUR] },
  email: { shape: /@/, texts: ["jane.doe@example.com", "jo@example.com"] },
  uri: { shape: /^https:/, texts: ["https://example.com"] },
  url: { shape: /^https:/, texts: ["https://example.com"] },
  "uri-reference": { shape: /^https:/, texts: ["https://example.com"] },
  uuid: { shape: /^[\da-f-]{36}$/, texts: [UUID] },
  ipv4: { shape: /^192\.[\d.]+$/, texts: [1, 2, 3, 4, 5].map((host) => `192.0.2.${host}`) },
  ipv6: { shape: /::/, texts: [1, 2, 3, 4, 5].map((host) => `2001:db8::${host}`) },
  password: { shape: /^example-/i, texts: findTexts({ name: "password", owner: "" }) },
};
