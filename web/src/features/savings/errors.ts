import type { ErrorTexts } from '../../shared/errors/error-texts';

export default {
  savings_amount_invalid: {
    vi: 'Số tiền phải từ 1 ₫ đến 1.000 tỷ ₫.',
    en: 'The amount must be from 1 ₫ to 1,000 billion ₫.',
  },
  savings_below_minimum: {
    vi: 'Số tiền thấp hơn mức tối thiểu theo quy định.',
    en: 'This is below the minimum that the regulations set.',
  },
  savings_overdrawn: {
    vi: 'Sổ không có đủ số dư cho việc này.',
    en: 'The book’s balance is not enough for this.',
  },
  savings_would_empty: {
    vi: 'Làm vậy sổ sẽ về 0 mà chưa tính lãi. Hãy tất toán sổ.',
    en: 'This would empty the book without its interest. Close the book instead.',
  },
  savings_too_soon: {
    vi: 'Sổ chưa đủ số ngày tối thiểu để rút.',
    en: 'The book is not yet old enough for a withdrawal.',
  },
  savings_early_not_allowed: {
    vi: 'Theo quy định, sổ này chỉ rút được vào ngày đáo hạn.',
    en: 'The regulations let this book be withdrawn only on a maturity date.',
  },
  savings_not_at_maturity: {
    vi: 'Sổ có kỳ hạn chỉ gửi thêm được vào ngày đáo hạn.',
    en: 'A term book can be topped up only on a maturity date.',
  },
  savings_quote_changed: {
    vi: 'Số tiền phải chi vừa thay đổi. Hãy xem lại rồi xác nhận.',
    en: 'The sum to pay has just changed. Check it, then confirm again.',
  },
  savings_mend_changed: {
    vi: 'Các số liệu này vừa thay đổi. Hãy xem lại rồi xác nhận.',
    en: 'These figures have just changed. Check them, then confirm again.',
  },
  savings_book_in_queue: {
    vi: 'Sổ này đang chờ giao dịch viên xử lý.',
    en: 'This book is waiting for a teller.',
  },
  savings_book_not_open: {
    vi: 'Sổ này đã tất toán hoặc đã huỷ. Muốn mở lại sổ đã tất toán, hãy đảo lần tất toán.',
    en: 'This book is closed or void. To reopen a closed one, reverse its closing.',
  },
  savings_not_in_queue: {
    vi: 'Yêu cầu này không còn trong hàng chờ.',
    en: 'This is no longer in the queue.',
  },
  savings_interest_paid_out: {
    vi: 'Sổ đã chi ra nhiều hơn số tiền gửi vào, nên không huỷ được. Hãy đảo lần rút trước, hoặc tất toán sổ.',
    en: 'This book has paid out more than was put in, so it cannot be voided. Reverse a withdrawal first, or close it.',
  },
  savings_would_close: {
    vi: 'Số tiền này rút hết sổ vào hôm đó, nhưng sau đó sổ còn giao dịch. Hãy đảo các giao dịch ấy trước.',
    en: 'This amount would have closed the book that day, but it has later entries. Reverse those first.',
  },
  savings_same_amount: {
    vi: 'Số tiền này trùng với số đã ghi.',
    en: 'This is the amount that is already written.',
  },
  savings_no_maturity: {
    vi: 'Sổ này không còn ngày đáo hạn nào phía trước.',
    en: 'This book has no maturity date ahead.',
  },
  savings_book_stopped: {
    vi: 'Sổ đã đáo hạn và không tái tục, nên không gửi thêm được. Hãy mở sổ mới.',
    en: 'This book matured without renewing, and takes no top-up. Open a new book.',
  },
  savings_entry_final: {
    vi: 'Bút toán này không đảo hay điều chỉnh được.',
    en: 'This entry cannot be reversed or corrected.',
  },
  savings_void_instead: {
    vi: 'Muốn bỏ khoản gửi đầu tiên, hãy huỷ sổ.',
    en: 'To undo the opening deposit, void the book.',
  },
  savings_type_not_offered: {
    vi: 'Loại tiết kiệm này không còn nhận sổ mới.',
    en: 'This type takes no new books.',
  },
  savings_rate_invalid: {
    vi: 'Lãi suất phải từ 0 đến dưới 100%, tối đa 3 chữ số thập phân.',
    en: 'A rate is from 0 to under 100%, with at most 3 decimals.',
  },
  savings_not_backwards: {
    vi: 'Ngày áp dụng phải từ hôm nay đến một năm tới.',
    en: 'It must take effect between today and a year from now.',
  },
  savings_time_zone_fixed: {
    vi: 'Quỹ đã có giao dịch, nên không đổi múi giờ được nữa.',
    en: 'The savings desk has entries, so the time zone can no longer change.',
  },
  savings_depositors_citizen_id_key: {
    vi: 'Đã có người gửi mang số giấy tờ này.',
    en: 'There is already a depositor with this ID.',
  },
  savings_books_depositor_fkey: {
    vi: 'Người này đã từng có sổ, nên không xoá được.',
    en: 'This person has had a book, and cannot be deleted.',
  },
  savings_books_type_fkey: {
    vi: 'Loại này đã có sổ, nên chỉ ngừng được chứ không xoá được.',
    en: 'This type has books. It can be retired, but not deleted.',
  },
  savings_books_branch_fkey: {
    vi: 'Chi nhánh này có sổ tiết kiệm, hoặc vừa bị xoá.',
    en: 'This branch has savings books, or was just deleted.',
  },
  savings_entries_branch_fkey: {
    vi: 'Chi nhánh này có giao dịch tiết kiệm.',
    en: 'This branch has savings entries.',
  },
  savings_types_name_key: {
    vi: 'Đã có loại cùng kỳ hạn và cùng tên. Hãy đặt tên khác.',
    en: 'There is already a type with this term and name. Give it another name.',
  },
} satisfies ErrorTexts;
