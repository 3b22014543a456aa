import iconv from "iconv-lite";
import { expect, test } from "vitest";
import type { Problem } from "../problem.ts";
import { decodeText } from "./read-text.ts";

const inSpec = (words: string) => `{"openapi":"3.0.3",\n"info":{"title":"Orders","description":"${words}"},"paths":{}}`;
const RUSSIAN = "Возвращает список заказов пользователя. Для доступа нужен ключ, который выдаёт администратор.";

function read(bytes: Uint8Array, charset?: string) {
  const problems: Problem[] = [];
  return { text: decodeText(bytes, "api.json", problems, charset), problems };
}

test.each([
  ["Windows-1251", RUSSIAN],
  ["KOI8-R", RUSSIAN],
  ["CP866", RUSSIAN],
  ["GB18030", "返回当前用户的订单列表。如果没有权限，服务器会返回错误信息。"],
  // The second byte of 功, 許, 表, 能 and ソ is a backslash.
  ["Big5", "傳回目前使用者的訂單清單。如果沒有許可，伺服器會傳回錯誤訊息。成功"],
  ["Shift-JIS", "ユーザーの注文を一覧で表示します。ソートの指定も可能"],
  ["EUC-JP", "ユーザーの注文を一覧で表示します。ソートの指定も可能"],
  ["EUC-KR", "사용자의 주문 목록을 반환합니다. 권한이 없으면 오류가 발생합니다."],
  ["Windows-1256", "يعرض قائمة الطلبات الخاصة بالمستخدم الحالي مع تفاصيل كل طلب"],
  ["Windows-1252", "Café"],
  ["Windows-1252", "The user’s orders – all of them"],
  ["Windows-1252", "Informações do usuário não encontradas"],
  ["Windows-1252", "Größe der Bestellung ändern"],
])("%s is read with a note: %s", (encoding, words) => {
  expect(read(iconv.encode(inSpec(words), encoding))).toMatchObject({
    text: inSpec(words),
    problems: [{ severity: "note", message: `The file is not UTF-8, so it was read as ${encoding}.` }],
  });
});

test.each([
  ["Windows-1251", "Админ"],
  ["KOI8-R", "Заказы"],
  ["GBK", "订单"],
  ["Big5", "成功"],
  ["Shift-JIS", "表"],
  ["EUC-KR", "주문"],
  ["Windows-1250", "Błąd"],
])("one word of %s is a warning with its line", (encoding, word) => {
  expect(read(iconv.encode(inSpec(word), encoding)).problems).toMatchObject([
    { severity: "warning", line: 2, message: expect.stringContaining("not UTF-8") },
  ]);
});

test.each(["Админ", "Магазин Админ", "Внутренние", "Служебное", "Заказы"])(
  "%s alone is read as Windows-1251",
  (word) => {
    expect(read(iconv.encode(inSpec(word), "cp1251")).text).toBe(inSpec(word));
  },
);

test("a stray byte leaves the rest of a UTF-8 file as it is, and its line is named", () => {
  expect(read(Buffer.concat([Buffer.from("a: Заказы\nb: it"), Buffer.of(0x92), Buffer.from("s")]))).toMatchObject({
    text: "a: Заказы\nb: it’s",
    problems: [{ severity: "warning", line: 2, message: expect.stringContaining("partly UTF-8") }],
  });
});

test("a UTF-8 word in a Windows-1251 file is a warning", () => {
  const { problems } = read(Buffer.concat([iconv.encode(RUSSIAN, "cp1251"), Buffer.from("\ntag: Админ")]));
  expect(problems).toMatchObject([{ severity: "warning", message: expect.stringContaining("partly UTF-8") }]);
});

test.each([
  ["koi8-r", "koi8-r", "Да", []],
  ["gb2312", "gbk", "订单", []],
  ["ISO-8859-1", "cp1252", "5 €", []],
  ["ISO-8859-1", "utf8", "Заказы", []],
  ["ISO-8859-1", "cp1251", RUSSIAN, ["note"]],
  ["utf-8", "cp1251", RUSSIAN, ["note"]],
  ["unheard-of", "cp1251", RUSSIAN, ["note"]],
])("a server declares %s and sends %s", (charset, encoding, words, severities) => {
  const { text, problems } = read(iconv.encode(inSpec(words), encoding), charset);
  expect([text, problems.map(({ severity }) => severity)]).toEqual([inSpec(words), severities]);
});
