import { defineTexts } from '@/shared/i18n/texts';

export const unsettledTexts = defineTexts({
  title: {
    vi: 'Lần hoàn {{amount}} chưa có kết quả',
    en: 'A refund of {{amount}} has no outcome yet',
  },
  unanswered: {
    vi: 'Chưa ghi nhận được trả lời nào từ VNPay. Tiền có thể đã được hoàn, cũng có thể chưa.',
    en: 'No answer from VNPay is on record. The money may or may not have gone back.',
  },
  unproven: {
    vi: 'Câu trả lời có mã {{code}}, nhưng thiếu chữ ký hợp lệ của VNPay hoặc không nói rõ kết quả. Tiền có thể đã được hoàn, cũng có thể chưa.',
    en: 'The answer had the code {{code}}, but lacked VNPay’s signature or a clear outcome. The money may or may not have gone back.',
  },
  accepted: {
    vi: 'VNPay đã nhận yêu cầu và chưa báo hoàn xong. Tiệm sẽ tự hỏi lại trong ba ngày đầu.',
    en: 'VNPay accepted it and has not reported it finished. Tiệm keeps asking for the first three days.',
  },
  turnedDown: {
    vi: 'VNPay đã nhận yêu cầu, nhưng sau đó báo là không thực hiện (trạng thái {{status}}).',
    en: 'VNPay accepted it, but later reported that it was not made (status {{status}}).',
  },
  timedOut: {
    vi: 'Lần hoàn này từng bị ghi là không thành công chỉ vì sau 15 phút vẫn chưa có kết quả. VNPay có thể đã hoàn tiền.',
    en: 'It was recorded as failed only because 15 minutes passed without an outcome. VNPay may have made it.',
  },
  disputed: {
    vi: 'Lần hoàn này đã được ghi là không thành công, nhưng sau đó VNPay báo đã nhận yêu cầu (trạng thái {{status}}).',
    en: 'It was recorded as failed, but VNPay has since reported taking it on (status {{status}}).',
  },
  madeAfterAll: {
    vi: 'Lần hoàn này đã được ghi là không thành công, nhưng sau đó VNPay báo đã hoàn tiền (trạng thái {{status}}).',
    en: 'It was recorded as failed, but VNPay has since reported that it was made (status {{status}}).',
  },
  check: {
    vi: 'Đừng hoàn lại bằng cách khác. Trong trang quản trị merchant của VNPay, hãy tìm giao dịch {{payment}} và xem có lần hoàn {{amount}} tạo lúc {{time}}, nội dung “Hoan tien {{refund}}” hay không.',
    en: 'Do not pay it back another way. In VNPay’s merchant portal, find the payment {{payment}} and look for a refund of {{amount}} from {{time}}, described as “Hoan tien {{refund}}”.',
  },
  needsDuty: {
    vi: 'Người có quyền hoàn tiền sẽ ghi nhận kết quả.',
    en: 'Someone who may refund can record the outcome.',
  },
  resolve: { vi: 'Ghi nhận kết quả', en: 'Record the outcome' },
  question: {
    vi: 'Trang của VNPay cho thấy gì về lần hoàn {{refund}}?',
    en: 'What does VNPay’s portal show for {{refund}}?',
  },
  made: { vi: 'Đã hoàn tiền', en: 'The refund was made' },
  madeHint: {
    vi: '{{amount}} được tính là đã hoàn. Việc này không thể hoàn tác.',
    en: '{{amount}} counts as refunded. This cannot be undone.',
  },
  notMade: { vi: 'Bị từ chối, hoặc không có', en: 'It was refused, or is not there' },
  notMadeHint: {
    vi: 'Bạn sẽ có thể hoàn lại số tiền này. Nếu VNPay vẫn đang xử lý, hãy chờ, kẻo khách nhận tiền hai lần.',
    en: 'The amount can be refunded again. If VNPay is still working on it, wait, or the customer is paid twice.',
  },
  choose: { vi: 'Hãy chọn một kết quả.', en: 'Choose an outcome.' },
  note: { vi: 'Bạn đã thấy gì', en: 'What you saw' },
  noteHint: {
    vi: 'Ví dụ mã giao dịch hoàn và trạng thái của nó. Được lưu vào nhật ký cùng tên bạn.',
    en: 'Such as the refund’s number and status there. It is logged with your name.',
  },
  resolved: { vi: 'Đã ghi nhận kết quả', en: 'The outcome is recorded' },
});
